package org.groundwork.geotech.ground;

import java.util.List;
import org.groundwork.geotech.text.InputException;

/** An oedometer e–p curve, read by linear interpolation in pressure. */
public record CompressionCurve(List<Reading> readings) {

    /** The void ratio under a pressure in kPa. */
    public record Reading(double pressure, double voidRatio) {}

    public CompressionCurve {
        readings = List.copyOf(readings);
        if (readings.size() < 2) {
            throw new InputException("e–p 曲线至少需要两个点", "an e–p curve needs at least two points");
        }
        for (int i = 1; i < readings.size(); i++) {
            Reading before = readings.get(i - 1);
            Reading after = readings.get(i);
            if (!(after.pressure > before.pressure && after.voidRatio <= before.voidRatio && after.voidRatio > 0)) {
                throw new InputException(
                        "e–p 曲线在 %s kPa 处有误：压力应递增，孔隙比应为正且不增大",
                        "the e–p curve is wrong at %s kPa: pressure must rise, and void ratio stay positive and not rise",
                        after.pressure);
            }
        }
    }

    /** The greatest pressure tested, in kPa. */
    public double greatestPressure() {
        return readings.get(readings.size() - 1).pressure;
    }

    /** Beyond the tested range the end segment is continued, which overstates compression under a higher pressure. */
    public double voidRatio(double pressure) {
        int i = 1;
        while (i < readings.size() - 1 && readings.get(i).pressure < pressure) {
            i++;
        }
        Reading low = readings.get(i - 1);
        Reading high = readings.get(i);
        double share = (pressure - low.pressure) / (high.pressure - low.pressure);
        return Math.max(0, low.voidRatio + share * (high.voidRatio - low.voidRatio));
    }
}
