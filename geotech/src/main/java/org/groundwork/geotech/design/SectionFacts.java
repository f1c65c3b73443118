package org.groundwork.geotech.design;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.SiteZone;
import org.jspecify.annotations.Nullable;

/**
 * What method selection needs to know of a section, from the most adverse of its holes. Lengths are in m.
 *
 * @param methods the ids of those to decide on
 * @param more what the governing standard adds, by DMN variable
 * @param softDepth how deep the soft soil reaches
 * @param heightOverLimit the fill's height over the limiting height; null while a strength is missing
 * @param vaneStrength the least of the soft layers, in kPa; null unless each of them has one
 * @param plasticityIndex the greatest of the soft layers that have one
 * @param organic whether a soft layer holds more than 5 % of organic matter, or is an organic soil by name
 * @param wetPlasticMud whether a soft layer has w over 60 % and I_P over 25
 */
public record SectionFacts(
        List<String> methods,
        SectionKind kind,
        List<SiteZone.Flag> flags,
        double fillHeight,
        double softDepth,
        @Nullable Double heightOverLimit,
        double preloadMonths,
        @Nullable Double vaneStrength,
        @Nullable Double plasticityIndex,
        boolean organic,
        boolean wetPlasticMud,
        Map<String, @Nullable Object> more) {}
