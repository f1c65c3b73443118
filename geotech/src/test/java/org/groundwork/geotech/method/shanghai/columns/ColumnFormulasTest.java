package org.groundwork.geotech.method.shanghai.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.ground.GridPattern;
import org.junit.jupiter.api.Test;

/** The ids are those of the published cases. */
class ColumnFormulasTest {
    private final Assessment silent = Assessment.silent();

    @Test
    void b04CompositeBearing() {
        double replacement = ColumnFormulas.replacement(GridPattern.SQUARE, 1.2, 1.8, silent);
        assertThat(ColumnFormulas.compositeBearing(replacement, 450, 120, silent))
                .isCloseTo(235, within(0.5));
    }

    @Test
    void b05SpacingInSand() {
        double wanted = ColumnFormulas.wantedVoidRatio(0.91, 0.58, 0.85, silent);
        assertThat(wanted).isCloseTo(0.63, within(0.001));
        assertThat(ColumnFormulas.densifyingSpacing(GridPattern.TRIANGULAR, 0.8, 0.78, wanted, 1.2, silent))
                .isCloseTo(3.14, within(0.01));
    }

    @Test
    void s05ReplacementRatio() {
        assertThat(ColumnFormulas.replacement(GridPattern.SQUARE, 1, 1.75, silent))
                .isCloseTo(0.256, within(0.001));
        assertThat(ColumnFormulas.replacement(GridPattern.SQUARE, 1, 2.8, silent))
                .isCloseTo(0.1, within(0.001));
    }

    /** Multiplied, as printed, it would be 673 kPa. */
    @Test
    void aColumnsBearingIsDividedByThePartialFactor() {
        assertThat(ColumnFormulas.columnBearing(20, 38, silent)).isCloseTo(168, within(0.5));
    }
}
