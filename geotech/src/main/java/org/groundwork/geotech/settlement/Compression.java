package org.groundwork.geotech.settlement;

import java.util.List;
import org.groundwork.geotech.check.Assessment;

/** How the sublayers of a column take a surface load, in kPa, on treated or untreated ground. */
public interface Compression {

    /** The stress added at a sublayer, in kPa. */
    double stress(int sublayer, double load);

    /** A sublayer's primary compression, in mm, with any empirical factor of the method. */
    double compress(int sublayer, double load);

    /** The depth above which the ground is part of the treatment, so that the stress ratio does not end the sum. */
    default double treatedDepth() {
        return 0;
    }

    /** Notes the working that is the method's own. */
    default void explain(Assessment assessment, double load) {}

    /** Ground that carries the load itself. */
    static Compression natural(Column column) {
        List<Column.Sublayer> sublayers = column.sublayers();
        return new Compression() {
            @Override
            public double stress(int sublayer, double load) {
                return sublayers.get(sublayer).influence() * load;
            }

            @Override
            public double compress(int sublayer, double load) {
                Column.Sublayer slice = sublayers.get(sublayer);
                return slice.compress(stress(sublayer, load), slice.thickness());
            }
        };
    }
}
