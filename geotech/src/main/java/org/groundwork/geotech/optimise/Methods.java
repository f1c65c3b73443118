package org.groundwork.geotech.optimise;

import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.mixing.MixingPiles;
import org.groundwork.geotech.method.piled.PiledEmbankment;
import org.groundwork.geotech.method.preload.BandDrains;
import org.groundwork.geotech.method.preload.Preloading;
import org.groundwork.geotech.method.untreated.NoTreatment;
import org.groundwork.geotech.text.InputException;

/** Every treatment method. */
public final class Methods {
    private static final List<TreatmentMethod> ALL =
            List.of(new NoTreatment(), new Preloading(), new BandDrains(), new MixingPiles(), new PiledEmbankment());

    private Methods() {}

    public static List<TreatmentMethod.Info> all() {
        return ALL.stream().map(TreatmentMethod::info).toList();
    }

    static TreatmentMethod named(String id) {
        return ALL.stream()
                .filter(method -> method.info().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "没有名为 %s 的处理方法；可用的有 %s",
                        "there is no method %s; the methods are %s",
                        id, all().stream().map(TreatmentMethod.Info::id).collect(Collectors.joining(", "))));
    }
}
