package org.groundwork.intake.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.Chainage;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Measure;

/** Takes holes, strata, field tests and water from the groups of an AGS4 file. */
final class AgsSurvey {
    private final Map<String, AgsGroup> groups;
    private final Contents contents;

    AgsSurvey(Map<String, AgsGroup> groups, Contents contents) {
        this.groups = groups;
        this.contents = contents;
    }

    void read() {
        rows("LOCA").forEach(this::hole);
        Map<String, String> legend = new HashMap<>();
        for (AgsGroup.Data row : rows("ABBR")) {
            if (row.text("ABBR_HDNG").equals("GEOL_LEG")) {
                legend.put(row.text("ABBR_CODE"), row.text("ABBR_DESC"));
            }
        }
        rows("GEOL").forEach(row -> stratum(row, legend));
        fieldTests("IVAN", "IVAN_DPTH", "IVAN_IVAN", SoilParameter.VANE_STRENGTH);
        fieldTests("ISPT", "ISPT_TOP", "ISPT_NVAL", SoilParameter.SPT_BLOWS);
        fieldTests("SCPT", "SCPT_DPTH", "SCPT_RES", SoilParameter.CONE_RESISTANCE);
        rows("WSTG").forEach(row -> water(row, "WSTG_DPTH", false));
        rows("WSTD").forEach(row -> water(row, "WSTD_POST", false));
        rows("MOND").stream()
                .filter(row -> row.text("MOND_TYPE").equals("WDEP")
                        && row.text("MOND_UNIT").equals("m"))
                .forEach(row -> water(row, "MOND_RDNG", true));
        contents.samples.addAll(new AgsSamples(this::rows).read());
        new TreeMap<>(groups).forEach((name, group) -> {
            if (!name.equals("ABBR")) {
                contents.tables.add(group.summary());
            }
        });
    }

    private List<AgsGroup.Data> rows(String name) {
        AgsGroup group = groups.get(name);
        return group == null ? List.of() : group.rows();
    }

    private void hole(AgsGroup.Data row) {
        String id = row.hole();
        boolean national = !row.text("LOCA_NATE").isEmpty();
        Chainage chainage = Chainage.parse(row.text("LOCA_CNGE"), 1);
        if (chainage == null && !row.text("LOCA_CNGE").isEmpty()) {
            row.warn("LOCA_CNGE", new Text("不是桩号，未采用", "this is not a chainage, and is left out"));
        }
        if (id != null) {
            contents.holes.add(new Survey.Borehole(
                    id,
                    chainage == null ? null : chainage.label(),
                    row.result("LOCA_OFFS", Measure.LENGTH, Field.OFFSET.label(), -1e5, 1e5),
                    row.length(national ? "LOCA_NATN" : "LOCA_LOCY", Field.NORTHING, -1e8, 1e8),
                    row.length(national ? "LOCA_NATE" : "LOCA_LOCX", Field.EASTING, -1e8, 1e8),
                    row.length("LOCA_GL", Field.LEVEL, -1000, 9000),
                    row.length("LOCA_FDEP", Field.HOLE_DEPTH, 0, 1000),
                    row.place()));
        }
    }

    /** The code is the geology code and the legend code, whichever there are; with neither, the description. */
    private void stratum(AgsGroup.Data row, Map<String, String> legend) {
        String hole = row.hole();
        Double top = row.depth("GEOL_TOP");
        Double bottom = row.depth("GEOL_BASE");
        String description = row.text("GEOL_DESC");
        String name = legend.getOrDefault(row.text("GEOL_LEG"), description.split("[.(\\[]", 2)[0].strip());
        String code = Stream.of(row.text("GEOL_GEOL"), row.text("GEOL_LEG"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        if (code.isEmpty()) {
            code = name.isEmpty() ? "?" : name;
        }
        if (hole == null || top == null || bottom == null) {
            return;
        }
        if (bottom.equals(top)) {
            row.warn("GEOL_BASE", new Text("地层厚度为零，未采用", "the stratum has no thickness, and is left out"));
        } else {
            contents.strata.add(new Survey.Stratum(
                    hole,
                    LayerCodes.canonical(code),
                    name,
                    top,
                    bottom,
                    description.isEmpty() ? null : description,
                    row.place()));
        }
    }

    private void fieldTests(String group, String depthHeading, String heading, SoilParameter parameter) {
        for (AgsGroup.Data row : rows(group)) {
            String hole = row.hole();
            Double depth = row.depth(depthHeading);
            Double value = row.result(heading, parameter);
            if (hole != null && depth != null && value != null) {
                contents.fieldTests.add(new Survey.FieldTest(hole, depth, parameter, value, row.place()));
            }
        }
    }

    /** A level some minutes after a strike is not yet a standing one; a standpipe's is, and states its own unit. */
    private void water(AgsGroup.Data row, String heading, boolean standpipe) {
        String hole = row.hole();
        Double depth = row.text(heading).equalsIgnoreCase("dry")
                ? null
                : row.result(heading, standpipe ? Measure.RATIO : Measure.LENGTH, Field.WATER_DEPTH.label(), -20, 500);
        if (hole != null && depth != null) {
            contents.waterLevels.add(new Survey.WaterLevel(hole, depth, null, standpipe, row.place()));
        }
    }
}
