package org.groundwork.geotech.method.loess;

import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;

/** How much collapse the works may keep: Ningxia Table 6. */
enum WorksClass {
    A,
    B,
    C;

    /** A wall over 6 m is of class A on any road, and so is one whose height is not given. */
    static WorksClass of(Section section, RoadClass road) {
        Foundation foundation = section.foundation();
        if (foundation != null && foundation.kind() == Foundation.Kind.WALL) {
            Double height = foundation.height();
            if (height == null || height > 6) {
                return A;
            }
        }
        if (!road.isMajor()) {
            return C;
        }
        return section.kind().adjoinsStructure() || (foundation != null && foundation.kind() == Foundation.Kind.CULVERT)
                ? A
                : B;
    }

    /** Table 7, in m, for a grade of 1 to 4. */
    static double leastDepth(int grade, double fillHeight, boolean ponding) {
        double[] depths = fillHeight > 4
                ? (ponding ? new double[] {2, 3, 4, 6} : new double[] {1, 2, 3, 5})
                : (ponding ? new double[] {1, 1.5, 2, 3} : new double[] {1, 1.5, 2, 2.5});
        return depths[grade - 1];
    }
}
