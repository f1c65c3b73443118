package org.groundwork.intake.survey;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.groundwork.geotech.text.InputException;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.RouteRows;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Sheets;
import org.groundwork.intake.table.Table;

/**
 * Some files, read and joined.
 *
 * @param survey without its problems, which go to the caller's findings
 */
public record Reading(Survey survey, RouteRows route) {
    private static final Pattern AGS4 = Pattern.compile("^ *\"?GROUP\"? *, *\"?[A-Z0-9]{4}\\b", Pattern.MULTILINE);
    private static final Pattern AGS3 = Pattern.compile("^\"\\*\\*[A-Z?]{4,5}\"", Pattern.MULTILINE);
    private static final Pattern LIZHENG = Pattern.compile("^#ZK#", Pattern.MULTILINE);

    /** {@code whole} says that these are all of a project's files, so that a hole which they do not list is an error. */
    public static Reading of(List<SourceFile> files, boolean whole, Findings findings) {
        List<Contents> sound = new ArrayList<>();
        Map<ByteBuffer, String> seen = new HashMap<>();
        for (SourceFile file : files) {
            String twin = seen.putIfAbsent(ByteBuffer.wrap(file.bytes()), file.name());
            if (twin != null) {
                findings.warn(
                        new Place(file.name(), null, 0),
                        "与 %s 完全相同，只读取一次",
                        "it is the same as %s, and is read once",
                        twin);
                continue;
            }
            Findings own = new Findings();
            Contents contents = read(file, own);
            Findings alone = new Findings();
            Join.of(List.of(contents), false, alone);
            if (own.errors() + alone.errors() == 0) {
                sound.add(contents);
            } else {
                alone.problems().stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .forEach(own::add);
            }
            own.problems().forEach(findings::add);
        }
        Contents all = Join.of(sound, whole && sound.size() == seen.size(), findings);
        Survey survey =
                new Survey(all.holes, all.strata, all.samples, all.fieldTests, all.waterLevels, all.tables, List.of());
        return new Reading(survey, all.route);
    }

    private static Contents read(SourceFile file, Findings findings) {
        Contents contents = new Contents();
        Place whole = new Place(file.name(), null, 0);
        try {
            String text = Sheets.text(file);
            if (text != null && AGS4.matcher(text).find()) {
                new AgsSurvey(AgsGroup.parse(file.name(), text, findings), contents).read();
                contents.delivered.add(file.name());
                if (contents.tables.isEmpty() && findings.errors() == 0) {
                    findings.error(whole, "AGS 文件中没有钻孔、地层或试验", "the AGS file holds no holes, strata or tests");
                }
            } else if (text != null && AGS3.matcher(text).find()) {
                findings.error(whole, "这是 AGS3 文件：请转换为 AGS4", "this is an AGS3 file: convert it to AGS4");
            } else if (text != null && LIZHENG.matcher(text).find()) {
                findings.error(
                        whole,
                        "不能读取理正接口文件：请从理正导出 Excel 表格",
                        "理正 interface text cannot be read: export its tables to Excel");
            } else {
                readSheets(Sheets.of(file, text, findings), whole, contents, findings);
            }
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, whole, null, e.reason());
        }
        return contents;
    }

    private static void readSheets(List<Sheet> sheets, Place whole, Contents contents, Findings findings) {
        for (Sheet sheet : sheets) {
            Table table = Table.recognise(sheet, findings);
            if (table != null) {
                SurveyTables.read(table, contents);
                contents.tables.add(table.summary());
            } else if (sheet.name() != null && !sheet.lines().isEmpty()) {
                findings.warn(sheet.place(0), "不是勘察或路线表格，未读取", "this is no survey or route table, and is not read");
            }
        }
        if (contents.tables.isEmpty() && findings.errors() == 0) {
            findings.error(
                    whole,
                    "找不到可识别的表头。每张表需要“孔号”“层底深度”“取样深度”“桩号”“设计高程”这类表头，见 docs/input.md",
                    "no headings are recognised. A table needs headings such as hole, bottom depth, sample depth, chainage or design level: see docs/input.md");
        }
    }
}
