package org.groundwork.geotech.design;

import java.util.List;
import org.groundwork.geotech.text.Text;

/**
 * Whether a method may be used on a section, and the clauses that say so.
 *
 * @param standing the strongest of its reasons
 */
public record MethodDecision(String method, Text name, Standing standing, List<Reason> reasons) {

    /** From weakest to strongest. */
    public enum Standing {
        /** Within the method's scope. */
        ALLOWED,
        /** Named for such a section by the standard. */
        RECOMMENDED,
        /** Kept, against a recommendation: choosing it raises a warning. */
        CAUTION,
        /** Not sized, unless the designer pins it. */
        EXCLUDED
    }

    /**
     * One rule of the selection tables that applies.
     *
     * @param binding whether the clause is a requirement (应), so that a pin against it fails instead of warning
     */
    public record Reason(Standing standing, String standard, String clause, boolean binding, Text text) {}
}
