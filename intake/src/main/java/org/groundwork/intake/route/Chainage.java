package org.groundwork.intake.route;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.text.InputException;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Measure;
import org.groundwork.intake.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A chainage (桩号) as written, before it is known where on the route it lies.
 *
 * @param prefix its letters; empty for a bare distance
 * @param occurrence on a long chain (长链), which of the places that bear it: {@code K1+005(2)}; otherwise 0
 */
public record Chainage(String prefix, double metres, int occurrence) {
    private static final Pattern WRITTEN =
            Pattern.compile("(-?)([a-z]{0,5})(\\d{1,5})\\+(\\d{1,3}(?:[.,]\\d{1,6})?)(?:\\(([1-9])\\))?");
    private static final Pattern BARE = Pattern.compile("-?\\d{1,8}(\\.\\d{1,12})?");

    /** Null unless the text is a chainage, or a bare distance that {@code factor} turns into metres. */
    public static @Nullable Chainage parse(String text, double factor) {
        String key = Spelling.key(text);
        Matcher written = WRITTEN.matcher(key);
        if (written.matches()) {
            double metres = new BigDecimal(written.group(3))
                    .movePointRight(3)
                    .add(new BigDecimal(written.group(4).replace(',', '.')))
                    .doubleValue();
            return new Chainage(
                    written.group(2).toUpperCase(Locale.ROOT),
                    written.group(1).isEmpty() ? metres : 0 - metres,
                    written.group(5) == null ? 0 : Integer.parseInt(written.group(5)));
        }
        return BARE.matcher(key).matches()
                ? new Chainage("", Measure.convert(Double.parseDouble(key), factor), 0)
                : null;
    }

    /** The chainage in a cell; null if it is empty or wrong. */
    public static @Nullable Chainage read(Row row, Field field) {
        String text = row.text(field);
        return text == null ? null : read(row, field, text);
    }

    static @Nullable Chainage read(Row row, Field field, String text) {
        Chainage chainage = parse(text, row.factor(field));
        if (chainage == null) {
            row.error(
                    field,
                    "“%s”不是桩号：应写作 K12+340.5",
                    "\"%s\" is not a chainage: write it as K12+340.5",
                    Spelling.quote(text));
        }
        return chainage;
    }

    public String label() {
        return new Stationing(prefix, List.of()).label(metres) + (occurrence == 0 ? "" : "(" + occurrence + ")");
    }

    /** Whether its letters are those of this route, or it has none. */
    boolean isOn(Stationing stationing) {
        return prefix.isEmpty() || prefix.equals(stationing.prefix());
    }

    /** Its distance along a route. Throws {@link InputException} unless that is exactly one place. */
    public double station(Stationing stationing) {
        if (!isOn(stationing)) {
            throw new InputException(
                    "桩号 %s 的冠号与路线的 %s 不同",
                    "chainage %s does not have the route's prefix %s", label(), stationing.prefix());
        }
        List<Double> stations = stationing.stations(metres);
        if (stations.size() < Math.max(1, occurrence)) {
            throw new InputException("桩号 %s 因断链而不存在", "chainage %s does not exist, given the broken chains", label());
        }
        if (stations.size() > 1 && occurrence == 0) {
            throw new InputException(
                    "桩号 %1$s 在长链上出现不止一次：请写作 %1$s(1) 或 %1$s(2)",
                    "chainage %1$s occurs more than once on a long chain: write %1$s(1) or %1$s(2)", label());
        }
        return stations.get(Math.max(1, occurrence) - 1);
    }
}
