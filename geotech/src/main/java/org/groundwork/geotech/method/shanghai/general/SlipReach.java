package org.groundwork.geotech.method.shanghai.general;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Requirement;

/** Drains and piles that are there for stability reach 2 m below the circle on which untreated ground would slide. */
public final class SlipReach {
    private static final double BEYOND = 2;

    private SlipReach() {}

    /** Checks a depth in m; nothing is asked where untreated ground stands. */
    public static void check(Requirement requirement, Subsoil soil, double reach, Assessment assessment) {
        if (soil.works().heaped()) {
            assessment.attempt(requirement, () -> {
                double circle = soil.weakDepth();
                if (circle > 0) {
                    assessment.note(
                            "天然地基不满足稳定要求，最危险滑弧深 %s m。", "Untreated ground would slide, on a circle %s m deep.", circle);
                    assessment.check(
                            requirement,
                            reach,
                            Math.min(circle + BEYOND, soil.profile().depth()));
                }
            });
        }
    }
}
