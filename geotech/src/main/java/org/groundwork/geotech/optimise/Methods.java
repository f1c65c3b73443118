package org.groundwork.geotech.optimise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.DesignCode;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.loess.LoessCode;
import org.groundwork.geotech.method.shanghai.ShanghaiCode;
import org.groundwork.geotech.method.zhejiang.ZhejiangCode;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.InputException;

/** Every treatment method, by governing standard. */
public final class Methods {
    private static final List<DesignCode> CODES = List.of(new ZhejiangCode(), new LoessCode(), new ShanghaiCode());
    private static final Map<String, TreatmentMethod> BY_ID = CODES.stream()
            .flatMap(code -> code.methods().stream())
            .collect(Collectors.toMap(
                    method -> method.info().id(),
                    method -> method,
                    (first, second) -> {
                        throw new IllegalStateException(
                                "two methods are named " + first.info().id());
                    },
                    LinkedHashMap::new));

    private Methods() {}

    public static List<TreatmentMethod.Info> all() {
        return BY_ID.values().stream().map(TreatmentMethod::info).toList();
    }

    /** How a project's governing standard is read, whatever the method. */
    public static List<RouteSummary.Reading> readings(DesignBasis basis) {
        return code(basis).readings(basis);
    }

    static DesignCode code(DesignBasis basis) {
        return CODES.stream()
                .filter(code -> code.standard() == basis.standard())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "%s 没有可用的处理方法",
                        "there are no methods for %s", basis.standard().code()));
    }

    /** The ids of those that a project's standards give for a section's kind of load. */
    static List<String> offered(DesignBasis basis, Section section) {
        TreatmentMethod.Load load =
                section.foundation() == null ? TreatmentMethod.Load.EMBANKMENT : TreatmentMethod.Load.FOUNDATION;
        return code(basis).methods().stream()
                .map(TreatmentMethod::info)
                .filter(info -> info.loads().contains(load) && basis.uses(info.standard()))
                .map(TreatmentMethod.Info::id)
                .toList();
    }

    /** The id of building on the ground as it is. */
    static String untreated(DesignBasis basis) {
        return code(basis).methods().get(0).info().id();
    }

    static TreatmentMethod named(String id) {
        return Objects.requireNonNull(BY_ID.get(id), id);
    }
}
