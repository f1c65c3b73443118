package org.groundwork.geotech.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CircleSearchTest {

    /** Two to five layers that dip and pinch out, often with a thin weak one, a berm, water or a load. */
    static Slope randomSlope(long seed) {
        Random random = new Random(seed);
        double height = 3 + 12 * random.nextDouble();
        double run = height * (1 + 2 * random.nextDouble());
        double berm = random.nextInt(3) == 0 ? 2 + 6 * random.nextDouble() : 0;
        double left = -3 * height;
        double right = run + berm + 3 * height;
        Polyline ground = Polyline.of(
                "ground",
                left,
                0,
                0,
                0,
                run / 2,
                height / 2,
                run / 2 + berm,
                height / 2,
                run + berm,
                height,
                right,
                height);
        List<SlopeLayer> layers = new ArrayList<>();
        Polyline top = ground;
        double level = height * (0.6 * random.nextDouble());
        double dip = height * 0.5 * random.nextGaussian();
        for (int i = 1 + random.nextInt(4); i >= 0; i--) {
            boolean weak = !layers.isEmpty() && random.nextInt(3) == 0;
            SlopeLayer.Strength strength = weak
                    ? SlopeLayer.Strength.of(3 + 12 * random.nextDouble(), 8 * random.nextDouble())
                    : SlopeLayer.Strength.of(3 + 40 * random.nextDouble(), 35 * random.nextDouble());
            layers.add(SlopeLayer.of("layer " + i, top, 16 + 5 * random.nextDouble(), strength));
            level -= weak ? 0.3 + random.nextDouble() : height * 0.5 * random.nextDouble();
            dip += weak ? 0 : height * 0.15 * random.nextGaussian();
            top = Polyline.of("top", left, level - dip, right, level + dip);
        }
        Polyline table = random.nextBoolean() ? Polyline.of("water", left, 0, 0, 0, right, height / 2) : null;
        List<Surcharge> loads = random.nextBoolean() ? List.of(new Surcharge(run + berm + 1, right, 20)) : List.of();
        return new Slope(
                ground,
                layers,
                Polyline.level(left, right, -height * (0.3 + random.nextDouble())),
                new Slope.Water(table, 9.81),
                new Slope.Actions(loads, 0, List.of(), List.of(), Slope.Crack.NONE));
    }

    /** By centre and radius, which shares nothing with the search's own way of naming circles. */
    static double denseGrid(Slope slope, SlipMethod method) {
        SlopeAnalysis analysis = new SlopeAnalysis(slope);
        Polyline ground = slope.ground();
        double height = ground.y(ground.size() - 1);
        double face = ground.x(ground.size() - 2);
        double base = slope.bottom().y(0);
        double least = Double.POSITIVE_INFINITY;
        Arc weakest = null;
        for (int i = 0; i <= 24; i++) {
            for (int j = 0; j <= 20; j++) {
                for (int k = 0; k < 50; k++) {
                    double xc = -0.5 * height + (face + 0.5 * height) * i / 24;
                    double yc = height * (0.5 + 3.5 * j * j / 400);
                    Circle circle = new Circle(xc, yc, yc - base - (0.6 * height - base) * k / 50);
                    for (Arc arc : circle.r() > 0 ? analysis.arcs(circle, SearchLimits.NONE) : List.<Arc>of()) {
                        double factor = analysis.safetyFactor(arc, method, 30);
                        if (factor < least) {
                            least = factor;
                            weakest = arc;
                        }
                    }
                }
            }
        }
        return analysis.safetyFactor(weakest, method, 200);
    }

    static double searched(Slope slope, SlopeStudy.Side side, SlipMethod method) {
        return new SlopeStudy(slope, List.of(side), -1e3, 1e3)
                .critical(method)
                .orElseThrow()
                .safetyFactor();
    }

    @Property(tries = 40, seed = "11")
    void theSearchIsWithinHalfAPercentOfADenseGrid(@ForAll long seed, @ForAll SlipMethod method) {
        Slope slope = randomSlope(seed);
        assertThat(searched(slope, SlopeStudy.Side.LEFT, method)).isLessThan(1.005 * denseGrid(slope, method));
    }

    @Property(tries = 20, seed = "12")
    void aMirroredSlopeIsAsSafe(@ForAll long seed) {
        Slope slope = randomSlope(seed);
        assertThat(searched(slope.mirrored(), SlopeStudy.Side.RIGHT, SlipMethod.BISHOP))
                .isCloseTo(searched(slope, SlopeStudy.Side.LEFT, SlipMethod.BISHOP), within(1e-9));
    }

    @Property(tries = 20, seed = "13")
    void theCircleFoundGivesTheSameFactorWhenItIsGiven(@ForAll long seed) {
        SlopeStudy study = new SlopeStudy(randomSlope(seed), List.of(SlopeStudy.Side.LEFT), -1e3, 1e3);
        SlopeStudy.Outcome found = study.critical(SlipMethod.BISHOP).orElseThrow();
        assertThat(study.on(found.circle(), SlipMethod.BISHOP).orElseThrow().safetyFactor())
                .isCloseTo(found.safetyFactor(), withinPercentage(0.1));
    }
}
