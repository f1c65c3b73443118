package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MutationTest {
    private static final List<String> FILES = List.of(
            Fixtures.HOLES,
            Fixtures.STRATA,
            Fixtures.ROUTE + "K0+300=K0+290,3,26,1.5\n",
            Fixtures.AGS,
            "土样编号,取样深度,含水率,孔隙比,e100,e200,试验方法,c,φ\nZK1-1,2.0-2.3,60,1.6,1.35,1.2,q,9,3\nZK1-2,6,56,1.5,1.25,1.1,q,7,4\n",
            "类型,起点桩号,终点桩号\n桥梁,K0+100,K0+140\n");
    private static final List<String> PIECES =
            List.of("", ",", "\n", "\"", "-", "0", "9", ".", "e9", "=", "+", "%s", "(", "②", "~", "\t", "999999", "/");

    @Property(tries = 250, seed = "904")
    void damagedFilesGiveAResultOrAReason(@ForAll long seed) {
        Random random = new Random(seed);
        String[] texts = FILES.toArray(String[]::new);
        int chosen = random.nextInt(texts.length);
        StringBuilder text = new StringBuilder(texts[chosen]);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        texts[chosen] = text.toString();
        Site site = Fixtures.build(texts);
        assertThat(site.input() == null)
                .isEqualTo(site.refused() || !site.lacking().isEmpty());
        assertThat(site.problems()).allMatch(problem -> problem.file() != null);
    }
}
