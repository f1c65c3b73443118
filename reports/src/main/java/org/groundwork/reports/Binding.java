package org.groundwork.reports;

import java.util.List;
import org.groundwork.geotech.basis.DesignStage;
import org.jspecify.annotations.Nullable;

/**
 * What the document team decides about a package.
 *
 * @param volumes each is a PDF with its own cover and the whole drawing list
 * @param superseded the manifest of the issued package that this one replaces, against which changes are marked
 */
public record Binding(
        HouseStyle style, List<Part> volumes, @Nullable Manifest superseded) {
    /** One volume. Its title may be empty. */
    public record Part(String title, List<Content> contents) {
        public Part {
            contents = List.copyOf(contents);
        }
    }

    public Binding {
        volumes = List.copyOf(volumes);
        if (volumes.isEmpty()) {
            throw new IllegalArgumentException("a package needs a volume");
        }
    }

    /** A first issue, in one volume. */
    public static Binding usual(DesignStage stage) {
        return new Binding(HouseStyle.USUAL, List.of(new Part("", List.copyOf(SheetKind.usualFor(stage)))), null);
    }
}
