package org.groundwork.geotech.method.shanghai.trials;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * Three cubes of cement soil, 70.7 mm on a side (B.0.9, B.0.10). Strengths are in kPa.
 *
 * @param rejected the numbers, from 1, of the cubes that are over 15 % from the mean
 * @param strength the mean of the rest; null if fewer than two are left, and the test must be repeated
 */
public record CubeGroup(
        List<Double> cubes,
        List<Integer> rejected,
        @Nullable Double strength) {
    private static final double FACE = 0.0707 * 0.0707;

    /** From the loads at failure, in kN. */
    public static CubeGroup of(List<Double> loads) {
        if (loads.size() != 3) {
            throw new InputException("一组应有 3 个试件，却有 %s 个", "a group has three cubes, not %s", loads.size());
        }
        loads.forEach(load -> Require.between("load (kN)", load, 0.01, 200));
        List<Double> cubes = loads.stream().map(load -> load / FACE).toList();
        double mean = (cubes.get(0) + cubes.get(1) + cubes.get(2)) / 3;
        List<Integer> rejected = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            if (Math.abs(cubes.get(i) - mean) > (0.15 + 1e-9) * mean) {
                rejected.add(i + 1);
            } else {
                sum += cubes.get(i);
            }
        }
        return new CubeGroup(cubes, List.copyOf(rejected), rejected.size() > 1 ? null : sum / (3 - rejected.size()));
    }

    /** The strength at one age over that at another, in days, by equation B.0.9-2 of the commentary. */
    public static double ageRatio(double age, double testedAge) {
        Require.between("age", age, 7, 90);
        Require.between("age", testedAge, 7, 90);
        return Math.pow(age / testedAge, 0.4182);
    }
}
