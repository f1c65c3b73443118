package org.groundwork.infra.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.method.shanghai.trials.CementSoilMix;
import org.groundwork.geotech.method.shanghai.trials.CubeGroup;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** The result of {@code cement-soil}: the masses of a batch, and the strength of each group of cubes. */
public record CementSoilReport(@Nullable CementSoilMix mix, List<Group> groups) {
    /**
     * A group at its age in days.
     *
     * @param at90Days estimated from its strength, in kPa; null for a void group, or an age outside 7 to 90 days
     */
    public record Group(
            String id,
            double age,
            CubeGroup result,
            @Nullable Double at90Days) {}

    /** @throws InputException naming the file, the key and the cause */
    public static CementSoilReport read(Path file) throws IOException {
        return Field.read(file, CementSoilReport::solve);
    }

    private static CementSoilReport solve(Field root) {
        root.object("mix", "groups");
        List<Group> groups = new ArrayList<>();
        for (Field group : root.get("groups").optionalList()) {
            group.object("id", "age", "loads");
            groups.add(group.naming(() -> group(group, groups.size() + 1)));
        }
        Field mix = root.get("mix");
        if (mix.absent() && groups.isEmpty()) {
            throw new InputException("至少需要 mix 或 groups 之一", "mix or groups is needed");
        }
        return new CementSoilReport(mix.absent() ? null : mix.naming(() -> mix(mix)), groups);
    }

    private static CementSoilMix mix(Field mix) {
        mix.object("soil", "naturalWater", "airDriedWater", "cementRatio", "waterCementRatio");
        return CementSoilMix.of(
                mix.get("soil").number(),
                mix.get("naturalWater").number(),
                mix.get("airDriedWater").number(),
                mix.get("cementRatio").number(),
                mix.get("waterCementRatio").number());
    }

    private static Group group(Field group, int number) {
        double age = group.get("age").number();
        Require.positive("age", age);
        CubeGroup result = CubeGroup.of(
                group.get("loads").list().stream().map(Field::number).toList());
        Double strength = result.strength();
        Double later = strength == null || age < 7 || age > 90 ? null : strength * CubeGroup.ageRatio(90, age);
        return new Group(group.get("id").text(String.valueOf(number)), age, result, later);
    }

    public List<Text> lines() {
        List<Text> lines = new ArrayList<>();
        if (mix != null) {
            lines.add(new Text("水泥 %s kg，水 %s kg", "Cement %s kg, water %s kg").with(mix.cement(), mix.water()));
        }
        for (Group group : groups) {
            Double strength = group.result.strength();
            lines.add(
                    strength == null
                            ? new Text(
                                            "%s：有效试件不足两个，须重做",
                                            "%s: fewer than two cubes count, so the test must be repeated")
                                    .with(group.id)
                            : new Text("%s：%s d 抗压强度 %s kPa", "%s: at %s days, %s kPa")
                                    .with(group.id, group.age, strength));
            group.result
                    .rejected()
                    .forEach(cube -> lines.add(new Text("  剔除第 %s 个试件", "  cube %s is left out").with(cube)));
            if (group.at90Days != null && group.age < 90) {
                lines.add(new Text("  推算 90 d 强度 %s kPa", "  estimated at 90 days: %s kPa").with(group.at90Days));
            }
        }
        return lines;
    }
}
