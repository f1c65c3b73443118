package org.groundwork.intake;

import java.util.List;
import org.groundwork.intake.ground.SiteBuilder;
import org.groundwork.intake.route.Alignment;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Origins;
import org.groundwork.intake.survey.Reading;

/** Reads survey and route files, and builds what a design needs. Bad input gives problems, never an exception. */
public final class Intake {
    private Intake() {}

    /** What these files hold. A part of a survey, such as a lab sheet alone, is fine. */
    public static Survey read(List<SourceFile> files) {
        return read(files, List.of());
    }

    /** The same, with some columns mapped by hand. */
    public static Survey read(List<SourceFile> files, List<ColumnMapping> columns) {
        Findings findings = new Findings();
        Reading reading = Reading.of(files, columns, false, findings);
        Survey survey = reading.survey();
        if (findings.errors() == 0) {
            Alignment.of(reading.route(), survey.holes(), findings);
        }
        return new Survey(
                List.copyOf(survey.holes()),
                List.copyOf(survey.strata()),
                List.copyOf(survey.samples()),
                List.copyOf(survey.fieldTests()),
                List.copyOf(survey.waterLevels()),
                List.copyOf(survey.tables()),
                findings.problems());
    }

    /** The ground model, the route and the input of a design, as far as the files go. */
    public static Site build(List<SourceFile> files, ProjectSettings settings) {
        return build(files, settings, new Origins());
    }

    static Site build(List<SourceFile> files, ProjectSettings settings, Origins origins) {
        Findings findings = new Findings();
        return SiteBuilder.build(Reading.of(files, settings.columns(), true, findings), settings, origins, findings);
    }
}
