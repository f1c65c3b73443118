package org.groundwork.intake.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundTest {
    /** Two-sided critical values at 5 %, as tabulated by Grubbs and Beck (1972) under 2.5 % for one side. */
    @ParameterizedTest
    @CsvSource({"6, 1.887", "10, 2.290", "20, 2.709"})
    void grubbsLimits(int count, double limit) {
        assertThat(DesignValues.grubbs(count)).isCloseTo(limit, within(0.001));
    }

    @Test
    void aStrengthTakesItsStandardValue() {
        // Mean 10, s = √2, so δ = 0.14142; 1.704/√6 + 4.678/36 = 0.82560; 10 × (1 − 0.11676) = 8.8324.
        List<Double> tests = List.of(8.0, 9.0, 10.0, 10.0, 11.0, 12.0);
        ParameterValue strength = DesignValues.of(SoilParameter.QUICK_COHESION, tests, List.of());
        assertThat(strength.value()).isCloseTo(8.8324, within(1e-4));
        assertThat(strength.note()).isNull();
        assertThat(DesignValues.of(SoilParameter.UNIT_WEIGHT, tests, List.of()).value())
                .isEqualTo(10);
    }

    @Test
    void anOutlierGoesOnlyFromSixTestsOn() {
        ParameterValue five =
                DesignValues.of(SoilParameter.WATER_CONTENT, List.of(49.0, 50.0, 50.0, 51.0, 100.0), List.of());
        assertThat(five.value()).isEqualTo(60);
        assertThat(five.note().en()).contains("weakly supported");
        ParameterValue six =
                DesignValues.of(SoilParameter.WATER_CONTENT, List.of(49.0, 50.0, 50.0, 50.0, 51.0, 100.0), List.of());
        assertThat(six.value()).isEqualTo(50);
        assertThat(six.statistics().rejected()).isEqualTo(1);
    }

    @Property(tries = 200, seed = "904")
    void aMeanCurveOfUnequalRangesNeverRises(@ForAll long seed) {
        Random random = new Random(seed);
        List<CompressionCurve> tests = new ArrayList<>();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            List<CompressionCurve.Reading> readings = new ArrayList<>();
            double pressure = 25 * random.nextInt(4);
            double ratio = 0.5 + 10 * random.nextDouble();
            for (int points = 2 + random.nextInt(4); points > 0; points--) {
                readings.add(new CompressionCurve.Reading(pressure, ratio));
                pressure += 10 + random.nextInt(200);
                ratio *= 1 - 0.2 * random.nextDouble();
            }
            tests.add(new CompressionCurve(readings));
        }
        assertThat(MeanCurve.of(tests).readings())
                .extracting(CompressionCurve.Reading::voidRatio)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CLAY, 35, 1.0, , , true
            CLAY, 34.9, 1.2, 30, , false
            CLAY, 36, 0.98, 35, , true
            CLAY, 36, 0.98, 40, , false
            CLAY, 36, 0.98, , ,
            CLAY, 50, , , ,
            SILT, 30, 0.91, , , true
            SILT, 32, 0.9, , , false
            ORGANIC, 20, , , 5.1, true
            ORGANIC, 20, , , ,
            SAND, 40, 1.1, , , false
            FILL, , , , ,
            """)
    void softSoilByTable1(SoilKind kind, Double water, Double ratio, Double liquid, Double organic, Boolean soft) {
        Map<SoilParameter, ParameterValue> known = new EnumMap<>(SoilParameter.class);
        BiConsumer<SoilParameter, Double> put = (parameter, value) ->
                known.compute(parameter, (p, none) -> value == null ? null : ParameterValue.entered(value));
        put.accept(SoilParameter.WATER_CONTENT, water);
        put.accept(SoilParameter.VOID_RATIO, ratio);
        put.accept(SoilParameter.LIQUID_LIMIT, liquid);
        put.accept(SoilParameter.ORGANIC_CONTENT, organic);
        assertThat(SoftSoil.identify(kind, known).soft()).isEqualTo(soft);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            淤泥质粉质粘土, CLAY
            粉质黏土夹粉砂, CLAY
            含砾粉质黏土, CLAY
            淤泥质粉土, SILT
            亚砂土, SILT
            砾砂, SAND
            含黏性土圆砾, GRAVEL
            碎石填土, FILL
            泥炭质土, ORGANIC
            中风化粉砂岩, ROCK
            全风化凝灰岩, UNKNOWN
            Soft sandy CLAY with bands of sand, CLAY
            clayey sand with gravel, SAND
            MADE GROUND: GRAVEL, FILL
            MUDSTONE, ROCK
            Void, UNKNOWN
            """)
    void kindsByName(String name, SoilKind kind) {
        assertThat(SoilNames.kind(name)).isEqualTo(kind);
    }
}
