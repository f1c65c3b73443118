package org.groundwork.intake.table;

import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.ground.SoilParameter;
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
