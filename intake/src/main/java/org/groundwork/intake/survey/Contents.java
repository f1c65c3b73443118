package org.groundwork.intake.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.RouteRows;

/** The records of one file, or of several before they are joined. */
public final class Contents {
    final List<Survey.Borehole> holes = new ArrayList<>();
    final List<Survey.Stratum> strata = new ArrayList<>();
    final List<Survey.Sample> samples = new ArrayList<>();
    final List<Survey.FieldTest> fieldTests = new ArrayList<>();
    final List<Survey.WaterLevel> waterLevels = new ArrayList<>();
    final List<Survey.Table> tables = new ArrayList<>();
    final RouteRows route = new RouteRows();

    /** Files that a contractor delivers and the engineer does not edit, whose faulty records are left out instead. */
    final Set<String> delivered = new HashSet<>();

    void addAll(Contents other) {
        holes.addAll(other.holes);
        strata.addAll(other.strata);
        samples.addAll(other.samples);
        fieldTests.addAll(other.fieldTests);
        waterLevels.addAll(other.waterLevels);

        route.addAll(other.route);
        delivered.addAll(other.delivered);
    }
}
