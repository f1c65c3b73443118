package org.groundwork.geotech.optimise;

import java.util.List;
import java.util.Optional;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.InputException;

/** The designer's pins, matched to sections and checked for sense. */
final class Pins {
    private Pins() {}

    /** A pin at the station where two sections meet belongs to the later one, unless a bridge or the end follows. */
    static Optional<SectionEdits.Pin> of(DesignInput input, Section section) {
        List<SectionEdits.Pin> pins = input.basis().edits().pins().stream()
                .filter(pin -> pin.station() >= section.from()
                        && (pin.station() < section.to()
                                || (pin.station() == section.to() && isEnd(input.route(), section.to()))))
                .toList();
        if (pins.size() > 1) {
            throw new InputException(
                    "路段 %s～%s 被指定了不止一次", "the section from %s to %s is pinned more than once", section.fromLabel(), section.toLabel());
        }
        pins.forEach(pin -> validate(pin, input.route().stationing().label(pin.station())));
        return pins.stream().findFirst();
    }

    private static boolean isEnd(Route route, double station) {
        return station == route.end()
                || route.structures().stream()
                        .anyMatch(bridge -> bridge.kind() == Structure.Kind.BRIDGE && bridge.from() == station);
    }

    private static void validate(SectionEdits.Pin pin, String place) {
        TreatmentMethod.Info method = Methods.named(pin.method()).info();
        pin.dimensions().forEach((dimension, value) -> {
            if (!method.dimensions().contains(dimension)) {
                throw new InputException(
                        "%s 处指定的%s没有“%s”", "the pin at %s: %s has no %s", place, method.name(), dimension.label());
            }
            if (!isBuildable(dimension, value)) {
                throw new InputException(
                        "%s 处指定的%s %s 无法施工", "the pin at %s: a %s of %s cannot be built", place, dimension.label(), value);
            }
        });
    }

    private static boolean isBuildable(Dimension dimension, double value) {
        return switch (dimension) {
            case DIAMETER -> value >= 0.1 && value <= 3;
            case SPACING -> value >= 0.7 && value <= 10;
            case LENGTH -> value >= 0.5 && value <= 80;
            case CAP_WIDTH -> value >= 0.4 && value <= 5;
            case SURCHARGE -> value >= 0 && value <= 6;
            case GEOGRID_LAYERS -> value >= 0 && value <= 8 && value == Math.rint(value);
        };
    }
}
