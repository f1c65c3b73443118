package org.groundwork.geotech.ground;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundwork.geotech.text.InputException;

/** The layers, and the holes that the design uses, in order along the route. */
public record GroundModel(List<Layer> layers, List<Hole> holes) {

    public GroundModel {
        layers = List.copyOf(layers);
        holes = holes.stream()
                .sorted(Comparator.comparingDouble(Hole::station).thenComparing(Hole::id))
                .toList();
        Set<String> codes = layers.stream().map(Layer::code).collect(Collectors.toSet());
        for (Hole hole : holes) {
            for (Hole.Stratum stratum : hole.strata()) {
                if (!codes.contains(stratum.layer())) {
                    throw new InputException(
                            "钻孔 %s 用到未定义的地层 %s",
                            "hole %s uses layer %s, which is not defined", hole.id(), stratum.layer());
                }
            }
        }
    }

    public Layer layer(String code) {
        return layers.stream()
                .filter(layer -> layer.code().equals(code))
                .findFirst()
                .orElseThrow();
    }
}
