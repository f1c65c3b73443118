package org.groundwork.intake.table;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.jspecify.annotations.Nullable;

/** The kinds of shear test. Their results are different parameters, and so are never pooled. */
public enum ShearTest {
    QUICK("(直剪)?快剪q?|直快|q|quick(-?shear)?", "q", SoilParameter.QUICK_COHESION, SoilParameter.QUICK_FRICTION),
    CONSOLIDATED_QUICK(
            "(直剪)?(固快|固结快剪)(cq)?|cq|consolidated-?quick(-?shear)?",
            "cq",
            SoilParameter.CONSOLIDATED_QUICK_COHESION,
            SoilParameter.CONSOLIDATED_QUICK_FRICTION),
    UU("(三轴)?(uu|不固结不排水剪?(uu)?)|三轴快剪", "uu", SoilParameter.UU_COHESION, SoilParameter.UU_FRICTION),
    CU("(三轴)?(cu|固结不排水剪?(cu)?)", "cu", SoilParameter.CU_COHESION, SoilParameter.CU_FRICTION),
    EFFECTIVE("有效|(三轴)?cd|effective", "['′]", SoilParameter.EFFECTIVE_COHESION, SoilParameter.EFFECTIVE_FRICTION);

    private final Pattern spellings;
    private final String suffix;
    private final SoilParameter cohesion;
    private final SoilParameter friction;

    ShearTest(String spellings, String suffix, SoilParameter cohesion, SoilParameter friction) {
        this.spellings = Pattern.compile(spellings);
        this.suffix = suffix;
        this.cohesion = cohesion;
        this.friction = friction;
    }

    public static @Nullable ShearTest find(String name) {
        String words = Measure.Scaled.of(name).words();
        return Arrays.stream(values())
                .filter(test -> test.spellings.matcher(words).matches())
                .findFirst()
                .orElse(null);
    }

    public SoilParameter cohesion() {
        return cohesion;
    }

    public SoilParameter friction() {
        return friction;
    }

    String spellings() {
        return spellings.pattern();
    }

    String suffix() {
        return suffix;
    }
}
