package org.groundwork.geotech.design;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The treatment proposed for one section, with everything that supports it.
 *
 * @param from its first station, in m
 * @param hole the hole that governs settlement
 * @param softThickness in that hole, in m
 * @param method null when missing input leaves no method to propose
 * @param summary its dimensions in words
 * @param cost in yuan
 * @param passed no check fails or is left unevaluated; warnings do not count
 * @param alternatives every method that selection kept
 * @param selection every method, kept or excluded
 * @param missing what the checks or the alternatives lack
 */
public record SectionDesign(
        double from,
        double to,
        Section section,
        @Nullable String hole,
        @Nullable Double softThickness,
        @Nullable String method,
        Text name,
        Text summary,
        Map<Dimension, Double> dimensions,
        Layout layout,
        boolean pinned,
        @Nullable Double cost,
        boolean passed,
        Performance performance,
        List<Check> checks,
        List<Quantity> quantities,
        List<Alternative> alternatives,
        List<MethodDecision> selection,
        List<MissingInput> missing,
        @Nullable Figures figures) {}
