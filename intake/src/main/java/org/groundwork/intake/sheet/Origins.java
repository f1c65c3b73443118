package org.groundwork.intake.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.intake.Place;
import org.jspecify.annotations.Nullable;

/** The row in which the engineer made each entry, for mistakes that show only against the survey. */
public final class Origins {
    private final Map<List<Object>, Place> places = new HashMap<>();

    /** What an entry is about. */
    public enum Of {
        LAYER,
        STRATUM,
        INTERVAL,
        HOLE,
        EDIT
    }

    /** The first row is kept. */
    public void put(Place place, Of subject, Object... key) {
        places.putIfAbsent(List.of(subject, List.of(key)), place);
    }

    /** Null for an entry that came from no file. */
    public @Nullable Place of(Of subject, Object... key) {
        return places.get(List.of(subject, List.of(key)));
    }
}
