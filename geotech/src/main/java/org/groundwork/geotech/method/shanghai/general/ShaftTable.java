package org.groundwork.geotech.method.shanghai.general;

import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/** The friction along a pile, layer by layer, for a calculation book. */
public final class ShaftTable {
    private ShaftTable() {}

    /** From the base to a depth, for layers that all have the parameter. */
    public static WorkTable of(Subsoil soil, SoilParameter friction, double tip) {
        TableBuilder table = new TableBuilder("桩侧极限摩阻力", "Ultimate shaft friction")
                .column("地层", "Layer")
                .symbols("l_i (m)", "f_si (kPa)", "f_si l_i (kN/m)");
        double head = soil.works().depth();
        for (Profile.Bed bed : soil.beds(head, tip)) {
            double length = bed.within(head, tip);
            double unit = bed.layer().find(friction).orElseThrow();
            table.row(bed.layer().code(), length, unit, length * unit);
        }
        return table.build();
    }
}
