package org.groundwork.geotech.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;

/** Reads the parameters that a calculation needs, so that all that are missing are reported together. */
public final class Needs {
    private final Set<MissingInput> missing = new LinkedHashSet<>();

    /** The value, or NaN after noting that it is missing. Call {@link #verify} before using any result. */
    public double of(Layer layer, SoilParameter parameter) {
        ParameterValue found = layer.parameters().get(parameter);
        if (found == null) {
            missing.add(MissingInput.of(layer, parameter));
            return Double.NaN;
        }
        return found.value();
    }

    /** @throws NotEvaluated if the factor has no default and the project has not set it */
    public static double factor(DesignBasis basis, Factor factor) {
        return basis.find(factor)
                .orElseThrow(() -> new NotEvaluated(List.of(new MissingInput(
                        null,
                        null,
                        new Text("请填写设计参数“%s”（%s）", "set the factor “%s” (%s)").with(factor.label(), factor)))));
    }

    public void add(MissingInput input) {
        missing.add(input);
    }

    public List<MissingInput> missing() {
        return List.copyOf(missing);
    }

    public void verify() {
        if (!missing.isEmpty()) {
            throw new NotEvaluated(missing);
        }
    }
}
