package org.groundwork.intake.table;

import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a column means.
 *
 * @param pressure in kPa, of a point of the e–p curve or of a consolidation coefficient
 */
public record Term(
        Field field,
        @Nullable SoilParameter parameter,
        @Nullable Double pressure,
        @Nullable Dimension dimension) {

    static Term of(Field field) {
        return new Term(field, null, null, null);
    }

    static Term of(SoilParameter parameter) {
        return new Term(Field.SOIL_PARAMETER, parameter, null, null);
    }

    /** As a mapping names it: a constant's name, or with a pressure a heading that is understood. */
    String id() {
        if (pressure == null) {
            return parameter == null ? field.name() : parameter.name();
        }
        return (parameter == null ? "e" : parameter.label().en()) + " p=" + Numbers.shown(pressure) + "kPa";
    }

    Measure measure() {
        return parameter == null ? field.measure() : Measure.of(parameter);
    }

    Text label() {
        Text name = field.label();
        if (parameter != null) {
            name = parameter.label();
        } else if (dimension != null) {
            name = dimension.label();
        }
        return pressure == null ? name : new Text("%s（%s kPa）", "%s at %s kPa").with(name, pressure);
    }
}
