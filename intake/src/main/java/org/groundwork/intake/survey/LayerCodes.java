package org.groundwork.intake.survey;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Row;

/** One spelling for a layer's code: ②1, ②₁, ②-1, (2)1 and 2-1 are all {@code 2-1}. */
public final class LayerCodes {
    private static final Pattern NUMBERED = Pattern.compile("第?(\\d++[a-z]?(?:-\\d++[a-z]?){0,3})-?层?");
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})月(\\d{1,2})日");
    private static final Pattern OTHER_DATE =
            Pattern.compile("[3-5]\\d{4}|(19|20)\\d\\d[-/年]\\d\\d?[-/月].*|\\d\\d?/\\d\\d?/\\d{2,4}"
                    + "|(\\d\\d?-)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-\\d+"
                    + "|\\d\\d?-(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)");

    private static final String CODE = "[①-⒇\\d(（][-－_)）\\d₀-₉a-zA-Z]{0,10}+";
    private static final Pattern CODE_FIRST = Pattern.compile("第?(" + CODE + ")层?+\\s*([\\p{IsHan}&&[^月年]].+)");
    private static final Pattern NAME_FIRST = Pattern.compile("([\\p{IsHan}&&[^第]]{2,30})\\s*(" + CODE + ")");

    /** A code, and the soil's name that was written with it, or else nothing. */
    record Named(String code, String name) {}

    private LayerCodes() {}

    /** Takes 3-1黏土 and 黏土③ apart. */
    static Named split(String cell) {
        Matcher codeFirst = CODE_FIRST.matcher(cell);
        if (codeFirst.matches()) {
            return new Named(codeFirst.group(1), codeFirst.group(2));
        }
        Matcher nameFirst = NAME_FIRST.matcher(cell);
        return nameFirst.matches() ? new Named(nameFirst.group(2), nameFirst.group(1)) : new Named(cell, "");
    }

    /** Any other code stays as it is written. */
    public static String canonical(String code) {
        // Circled numbers go first: normalising would turn ②1 into 21.
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < code.length(); i++) {
            char letter = code.charAt(i);
            plain.append(letter >= '①' && letter <= '⒇' ? ((letter - '①') % 20 + 1) + "-" : String.valueOf(letter));
        }
        String key = Spelling.key(plain.toString())
                .replace("(", "")
                .replaceAll("\\.0$", "")
                .replaceAll("[-_.)]+", "-");
        Matcher numbered = NUMBERED.matcher(key);
        return numbered.matches() ? numbered.group(1).replaceAll("(-0)+$", "") : code.strip();
    }

    /** The code in a cell, or in a part of it. Excel turns 2-1 into a date, which is undone only where that is sure. */
    public static String read(Row row, Field field, String cell) {
        Matcher date = DATE.matcher(cell);
        if (date.matches()) {
            String code = date.group(1) + "-" + date.group(2);
            row.warn(
                    field,
                    "层号被 Excel 改成了日期“%s”，按 %s 读取",
                    "Excel turned the code into the date \"%s\"; it is read as %s",
                    cell,
                    code);
            return code;
        }
        if (OTHER_DATE.matcher(Spelling.key(cell)).matches()) {
            row.error(
                    field,
                    "层号“%s”像是被 Excel 改成了日期：请将该列设为文本后重新填写",
                    "Excel seems to have turned the code into the date \"%s\": format the column as text and type it again",
                    Spelling.quote(cell));
        }
        return canonical(cell);
    }
}
