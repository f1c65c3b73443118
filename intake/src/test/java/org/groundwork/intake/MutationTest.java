package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

class MutationTest {
    private static final List<String> FILES = List.of(
            Fixtures.HOLES,
            Fixtures.STRATA,
            Fixtures.ROUTE + "K0+300=K0+290,3,26,1.5\n",
            Fixtures.AGS,
            Fixtures.LIZHENG,
            "层号,岩土名称,ZK1,ZK2\n①,填土,2,\n②1,淤泥,9.5,8\n",
            "基础类型,桩号,宽度,长度,埋深,基底压力\n涵洞,K0+060,4,30,1,120\n",
            "土样编号,取样深度,含水率,孔隙比,e100,e200,试验方法,c,φ\nZK1-1,2.0-2.3,60,1.6,1.35,1.2,q,9,3\nZK1-2,6,56,1.5,1.25,1.1,q,7,4\n",
            "类型,起点桩号,终点桩号\n桥梁,K0+100,K0+140\n");
    private static final List<List<String>> ROWS =
            Resaved.rows(Fixtures.files(Fixtures.STRATA).get(0));
    private static final byte[] XLS = Resaved.workbook(new HSSFWorkbook(), ROWS, true);
    private static final byte[] XLSX = Resaved.workbook(new XSSFWorkbook(), ROWS, true);
    private static final Pattern VALUE = Pattern.compile("(?<=[\">])\\w{1,6}(?=[\"<])");
    private static final List<String> PIECES =
            List.of("", ",", "\n", "\"", "-", "0", "9", ".", "e9", "=", "+", "%s", "(", "②", "~", "\t", "999999", "/");

    @Property(tries = 300, seed = "904")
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

    @Property(tries = 300, seed = "905")
    void damagedWorkbooksGiveAResultOrAReason(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = switch (random.nextInt(3)) {
            case 0 -> flipped(XLS, random);
            case 1 -> flipped(XLSX, random);
            default -> withDamagedXml(random);
        };
        Survey survey = Intake.read(List.of(new SourceFile("a", bytes)));
        assertThat(survey.refused() || !survey.tables().isEmpty()).isTrue();
        assertThat(survey.problems()).allMatch(problem -> "a".equals(problem.file()));
    }

    private static byte[] flipped(byte[] original, Random random) {
        byte[] bytes = original.clone();
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Packed again, so that the damage gets past the checksum. */
    private static byte[] withDamagedXml(Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(XLSX));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(VALUE.matcher(xml)
                        .replaceAll(value -> random.nextInt(60) == 0 ? PIECES.get(random.nextInt(PIECES.size())) : "$0")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
