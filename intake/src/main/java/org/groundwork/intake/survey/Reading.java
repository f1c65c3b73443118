package org.groundwork.intake.survey;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundwork.geotech.text.InputException;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.RouteRows;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Sheets;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Corrections;
import org.groundwork.intake.table.Matrix;
import org.groundwork.intake.table.Table;

/**
 * Some files, read and joined.
 *
 * @param survey without its problems, which go to the caller's findings
 */
public record Reading(Survey survey, RouteRows route) {
    private static final Pattern AGS4 = Pattern.compile("^ *\"?GROUP\"? *, *\"?[A-Z0-9]{4}\\b", Pattern.MULTILINE);
    private static final Pattern AGS3 = Pattern.compile("^\"\\*\\*[A-Z?]{4,5}\"", Pattern.MULTILINE);
    private static final Pattern LOST_CHINESE = Pattern.compile("\"?\\?\\?");
    private static final Pattern BARE_NUMBERS = Pattern.compile("[-\\d. \\n]+");
    private static final Pattern MARKUP =
            Pattern.compile("\\s*<(\\?xml|!doctype|html|table)", Pattern.CASE_INSENSITIVE);

    /** {@code whole} says that these are all of a project's files, so that a hole which they do not list is an error. */
    public static Reading of(List<SourceFile> files, List<ColumnMapping> columns, boolean whole, Findings findings) {
        List<ColumnMapping> mappings =
                columns.stream().filter(mapping -> isSound(mapping, findings)).toList();
        List<Survey.Table> tables = new ArrayList<>();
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
            Contents contents = read(file, new Corrections(file.name(), mappings), own);
            tables.addAll(contents.tables);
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
        Sanity.warn(all, findings);
        Survey survey =
                new Survey(all.holes, all.strata, all.samples, all.fieldTests, all.waterLevels, tables, List.of());
        return new Reading(survey, all.route);
    }

    private static boolean isSound(ColumnMapping mapping, Findings findings) {
        try {
            mapping.check();
            return true;
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, null, Spelling.quote(mapping.heading()), e.reason());
            return false;
        }
    }

    private static Contents read(SourceFile file, Corrections corrections, Findings findings) {
        Contents contents = new Contents();
        Place whole = new Place(file.name(), null, 0);
        try {
            String text = Sheets.text(file);
            if (text != null && text.contains("GROUP") && AGS4.matcher(text).find()) {
                new AgsSurvey(AgsGroup.parse(file.name(), text, findings), contents).read();
                contents.delivered.add(file.name());
                if (Stream.of(
                                        contents.holes,
                                        contents.strata,
                                        contents.samples,
                                        contents.fieldTests,
                                        contents.waterLevels)
                                .allMatch(List::isEmpty)
                        && findings.errors() == 0) {
                    findings.error(whole, "AGS 文件中没有钻孔、地层或试验", "the AGS file holds no holes, strata or tests");
                }
            } else if (text != null && text.contains("**") && AGS3.matcher(text).find()) {
                findings.error(whole, "这是 AGS3 文件：请转换为 AGS4", "this is an AGS3 file: convert it to AGS4");
            } else if (text != null
                    && text.contains("#")
                    && LizhengText.SIGN.matcher(text).find()) {
                LizhengText.read(file.name(), text, corrections, contents, findings);

            } else {
                refuseUnreadable(text == null ? "" : text.substring(0, Math.min(text.length(), 2000)));
                readSheets(Sheets.of(file, text, findings), whole, corrections, contents, findings);
            }
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, whole, null, e.reason());
        }
        return contents;
    }

    /** Kinds of text that would only be told that they have no headings. */
    private static void refuseUnreadable(String start) {
        if (MARKUP.matcher(start).lookingAt()) {
            throw new InputException(
                    "这是网页或 XML，不是工作簿：请用 Excel 另存为 XLSX",
                    "this is a web page or XML, not a workbook: save it from Excel as XLSX");
        }
        if (LOST_CHINESE.matcher(start).lookingAt() && start.chars().noneMatch(Character::isIdeographic)) {
            throw new InputException(
                    "保存时汉字变成了问号：请从原文件另存为 UTF-8 或 XLSX",
                    "the Chinese was turned into question marks when the file was saved: save the original as UTF-8 or XLSX");
        }
        if (BARE_NUMBERS.matcher(start).matches()) {
            throw new InputException(
                    "每行只有一个数，像是静力触探的原始记录：请加上孔号、深度两列和带单位的表头",
                    "there is one number to a line, as in a cone's raw record: add columns for the hole and the depth, and headings with units");
        }
    }

    private static void readSheets(
            List<Sheet> sheets, Place whole, Corrections corrections, Contents contents, Findings findings) {
        boolean anyRead = false;
        for (Sheet sheet : sheets) {
            if (readSheet(sheet, corrections, contents, findings)) {
                anyRead = true;
            } else if (!sheet.lines().isEmpty()) {
                Optional.ofNullable(Table.unrecognised(sheet, corrections)).ifPresent(contents.tables::add);
                if (sheet.name() != null) {
                    findings.warn(sheet.place(0), "不是勘察或路线表格，未读取", "this is no survey or route table, and is not read");
                }
            }
        }
        if (!anyRead && findings.errors() == 0) {
            findings.error(
                    whole,
                    "找不到可识别的表头。每张表需要“孔号”“层底深度”“取样深度”“桩号”“设计高程”这类表头，见 docs/input.md",
                    "no headings are recognised. A table needs headings such as hole, bottom depth, sample depth, chainage or design level: see docs/input.md");
        }
    }

    /** A matrix is looked for only where the headings give no sound table. */
    private static boolean readSheet(Sheet sheet, Corrections corrections, Contents contents, Findings findings) {
        Findings own = new Findings();
        Table table = Table.recognise(sheet, corrections, own);
        Matrix matrix = table == null || table.rows().isEmpty() ? Matrix.find(sheet) : null;
        if (matrix != null) {
            SurveyTables.read(matrix, contents, findings);
        } else if (table != null) {
            SurveyTables.read(table, contents);
            contents.tables.add(table.summary());
            own.problems().forEach(findings::add);
        }
        return matrix != null || table != null;
    }
}
