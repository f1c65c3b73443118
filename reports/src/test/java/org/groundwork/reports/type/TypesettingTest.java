package org.groundwork.reports.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TypesettingTest {
    private static List<String> levels(RichText text) {
        return text.runs().stream()
                .map(run -> (run.rise() > 0 ? "up " : run.rise() < 0 ? "down " : "") + run.text())
                .toList();
    }

    @Test
    void aScriptIsOneRunOfLettersAndDigitsOrAGroup() {
        assertThat(levels(RichText.notation("c_cq/a_{1-2}+π^2时")))
                .containsExactly("c", "down cq", "/a", "down 1-2", "+π", "up 2", "时");
    }

    @Test
    void aSubscriptInAnExponentIsSmallerAndLowerThanTheExponent() {
        List<RichText.Run> runs = RichText.notation("e^{−T_v}").runs();
        assertThat(runs).extracting(RichText.Run::text).containsExactly("e", "−T", "v");
        assertThat(runs.get(2).scale()).isLessThan(runs.get(1).scale());
        assertThat(runs.get(2).rise()).isStrictlyBetween(0.0, runs.get(1).rise());
    }

    @Test
    void aMarkThatOpensNothingIsPrinted() {
        assertThat(levels(RichText.notation("a_ b^{c"))).containsExactly("a_ b^{c");
    }

    @Test
    void plainTextHasOnlyUnicodesOwnScripts() {
        assertThat(levels(RichText.plain("a_b②₁10⁻"))).containsExactly("a_b②", "down 1", "10", "up −");
    }

    /** A Chinese character is one em wide. */
    @Test
    void aLineNeitherStartsWithAStopNorBreaksANumber() {
        assertThat(Paragraph.wrap(RichText.plain("一二三四。五六123456"), Typeface.REGULAR, 1, 4)
                        .lines())
                .extracting(RichText::flat)
                .containsExactly("一二三", "四。五六", "123456");
    }

    @Property(tries = 200, seed = "904")
    void fittingLosesNothingAndStaysInItsBox(
            @ForAll @Chars({'桩', '（', '。', 'W', '1', ' ', '\n', '\u0001'}) @StringLength(max = 200) String text,
            @ForAll @IntRange(min = 1, max = 80) int width,
            @ForAll @IntRange(min = 1, max = 40) int height) {
        Paragraph set = Paragraph.fit(RichText.plain(text), Typeface.BOLD, 3, width, height);
        assertThat(set.lines().stream()
                        .map(RichText::flat)
                        .collect(Collectors.joining())
                        .replace(" ", ""))
                .isEqualTo(text.replaceAll("[ \n]", ""));
        assertThat(set.width(Typeface.BOLD)).isLessThan(width + 0.01);
        assertThat(set.height()).isLessThan(height + 0.01);
    }
}
