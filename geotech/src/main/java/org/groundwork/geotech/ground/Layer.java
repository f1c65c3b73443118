package org.groundwork.geotech.ground;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One soil layer (地层) of the whole route, with its design parameters.
 *
 * @param code unique in the ground model, such as {@code 2-1}
 * @param strata the survey's codes of the strata that are grouped into this layer
 * @param parameters those that tests or the engineer gave; nothing is filled in
 * @param curve the mean e–p curve, if the layer has oedometer tests
 */
public record Layer(
        String code,
        String name,
        List<String> strata,
        SoilKind kind,
        Softness softness,
        Map<SoilParameter, ParameterValue> parameters,
        @Nullable CompressionCurve curve) {

    public Layer {
        strata = List.copyOf(strata);
        Map<SoilParameter, ParameterValue> ordered = new EnumMap<>(SoilParameter.class);
        ordered.putAll(parameters);
        parameters = Collections.unmodifiableMap(ordered);
    }

    public boolean has(SoilParameter parameter) {
        return parameters.containsKey(parameter);
    }

    public OptionalDouble find(SoilParameter parameter) {
        ParameterValue found = parameters.get(parameter);
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.value());
    }
}
