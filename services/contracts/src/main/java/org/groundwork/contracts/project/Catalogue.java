package org.groundwork.contracts.project;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Every name, unit, range and default that a form needs.
 *
 * @param labels the constants of each enum, by the enum's name, such as {@code RoadClass} or {@code Analysis.Stability}
 */
public record Catalogue(
        List<Item> soilParameters,
        List<Item> factors,
        List<Item> payItems,
        List<Item> dimensions,
        Map<String, List<Label>> labels) {
    /**
     * A number that can be entered.
     *
     * @param preset the default; for a pay item, its placeholder price in yuan
     * @param standard of a factor's clause; a factor with one applies only where the project uses it
     */
    public record Item(
            String id,
            Text label,
            @Nullable String symbol,
            String unit,
            @Nullable Double least,
            @Nullable Double most,
            @Nullable Double preset,
            @Nullable String clause,
            @Nullable Standard standard) {}

    /** An enum constant in words. */
    public record Label(String id, Text label) {}
}
