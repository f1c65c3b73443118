package org.groundwork.geotech.check;

import java.util.Collection;
import java.util.List;
import org.groundwork.geotech.ground.MissingInput;

/** Stops a calculation that lacks an input. The check that wanted it is reported as not evaluated. */
public final class NotEvaluated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<MissingInput> missing;

    public NotEvaluated(Collection<MissingInput> missing) {
        super(null, null, false, false);
        this.missing = List.copyOf(missing);
    }

    public List<MissingInput> missing() {
        return missing;
    }
}
