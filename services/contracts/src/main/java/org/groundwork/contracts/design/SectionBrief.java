package org.groundwork.contracts.design;

import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A section in a list: no traces, alternatives or figures.
 *
 * @param verdict the worst of its checks
 * @param settlementLimit the post-construction settlement allowed, in mm
 */
public record SectionBrief(
        Section section,
        @Nullable String hole,
        @Nullable Double softThickness,
        @Nullable String method,
        Text name,
        Text summary,
        Map<Dimension, Double> dimensions,
        boolean pinned,
        @Nullable Double cost,
        boolean passed,
        Verdict verdict,
        Performance performance,
        @Nullable Double settlementLimit) {}
