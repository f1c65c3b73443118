package org.groundwork.geotech.ground;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something about the ground that a calculation needs and that is never guessed.
 *
 * @param layer the layer's code; null for something that a hole lacks
 * @param parameter null when it is not a soil parameter, such as the water level
 * @param message names the place and what to enter
 */
public record MissingInput(@Nullable String layer, @Nullable SoilParameter parameter, Text message) {

    public static MissingInput of(Layer layer, SoilParameter parameter) {
        String unit = parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")";
        return new MissingInput(
                layer.code(),
                parameter,
                new Text("第 %s 层（%s）缺少%s%s", "layer %s (%s) lacks its %s%s")
                        .with(layer.code(), layer.surveyedName(), parameter.label(), unit));
    }
}
