package org.groundwork.geotech.method;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/**
 * A pile in the ground of one hole. It stops on bedrock.
 *
 * @param length in m
 * @param friction Σ q l, in kN/m
 * @param tip what it stands on
 */
public record Shaft(double length, double friction, Profile.Bed tip) {
    private static final Requirement EXPLORED = Standard.DB33.atMost(
            Obligation.SHALL, "5.2.6", "detail.explored-depth", "桩端在钻孔深度之内", "pile tip within the hole", "m");

    /** With the shaft friction of a kind of pile; what the layers lack is noted in the needs. */
    public static Shaft of(Profile profile, double length, SoilParameter parameter, Needs needs) {
        double reach = Math.min(length, profile.depth());
        double friction = 0;
        for (Profile.Bed bed : profile.beds()) {
            if (bed.top() < reach) {
                friction += bed.within(0, reach) * needs.of(bed.layer(), parameter);
            }
        }
        return new Shaft(reach, friction, profile.below(reach));
    }

    /** Fails a pile that goes below what a hole has shown. */
    public static void checkExplored(Profile profile, double length, Assessment assessment) {
        if (!profile.endsOnRock() && length > profile.depth()) {
            assessment.check(EXPLORED, length, profile.depth());
        }
    }

    public double meanFriction() {
        return length > 0 ? friction / length : 0;
    }

    public WorkTable table(Profile profile, SoilParameter parameter) {
        TableBuilder table = new TableBuilder("桩侧阻力", "Shaft friction")
                .column("地层", "Layer")
                .symbols("l (m)", parameter.symbol() + " (kPa)", "q·l (kN/m)");
        for (Profile.Bed bed : profile.beds()) {
            if (bed.top() < length) {
                double unit = bed.layer().find(parameter).orElseThrow();
                table.row(bed.layer().code(), bed.within(0, length), unit, unit * bed.within(0, length));
            }
        }
        return table.build();
    }
}
