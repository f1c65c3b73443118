package org.groundwork.geotech.optimise;

import java.util.List;
import java.util.Optional;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.InputException;

/** The designer's pins, matched to sections and checked for sense. */
final class Pins {
    private Pins() {}

    /**
     * A pin at a foundation's own station is that foundation's. One where two sections meet belongs to the later,
     * unless a bridge or the end follows.
     */
    static Optional<SectionEdits.Pin> of(DesignInput input, Section section) {
        List<SectionEdits.Pin> pins = input.basis().edits().pins().stream()
                .filter(pin -> holds(input.route(), section, pin.station()))
                .toList();
        if (pins.size() > 1) {
            throw new InputException(
                    "路段 %s～%s 被指定了不止一次",
                    "the section from %s to %s is pinned more than once", section.fromLabel(), section.toLabel());
        }
        pins.forEach(pin -> validate(
                pin, input.route().stationing().label(pin.station()), Methods.offered(input.basis(), section)));
        return pins.stream().findFirst();
    }

    private static boolean holds(Route route, Section section, double station) {
        Foundation own = section.foundation();
        if (own != null || route.foundations().stream().anyMatch(foundation -> foundation.station() == station)) {
            return own != null && own.station() == station;
        }
        return station >= section.from()
                && (station < section.to() || (station == section.to() && isEnd(route, station)));
    }

    private static boolean isEnd(Route route, double station) {
        return station == route.end()
                || route.structures().stream()
                        .anyMatch(bridge -> bridge.kind() == Structure.Kind.BRIDGE && bridge.from() == station);
    }

    private static void validate(SectionEdits.Pin pin, String place, List<String> offered) {
        if (!offered.contains(pin.method())) {
            throw new InputException(
                    "%s 处指定的方法 %s 不存在或不适用于本项目的标准；可用的有 %s",
                    "the pin at %s: this project's standards have no method %s there; they have %s",
                    place,
                    pin.method(),
                    String.join(", ", offered));
        }
        TreatmentMethod.Info method = Methods.named(pin.method()).info();
        pin.dimensions().forEach((dimension, value) -> {
            if (!method.dimensions().contains(dimension)) {
                throw new InputException(
                        "%s 处指定的%s没有“%s”", "the pin at %s: %s has no %s", place, method.name(), dimension.label());
            }
            if (!dimension.isBuildable(value)) {
                throw new InputException(
                        "%s 处指定的%s %s 无法施工",
                        "the pin at %s: a %s of %s cannot be built", place, dimension.label(), value);
            }
        });
        Double spacing = pin.dimensions().get(Dimension.SPACING);
        if (spacing != null && spacing <= pin.dimensions().getOrDefault(Dimension.DIAMETER, 0.0)) {
            throw new InputException(
                    "%s 处指定的间距不大于桩径", "the pin at %s: the spacing is no more than the diameter", place);
        }
    }
}
