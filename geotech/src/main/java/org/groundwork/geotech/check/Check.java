package org.groundwork.geotech.check;

import java.util.List;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One requirement of a standard, tested.
 *
 * @param id the same for the same requirement on every section, such as {@code settlement.post-construction}
 * @param hole the hole that governs; null where the ground does not matter
 * @param value null when not evaluated, or when the requirement is not a number
 * @param relation how the value must stand to the limit
 * @param note why it is not evaluated, what the warning means, or how the standard was read
 * @param steps how the value was found
 * @param tables the working by sublayer or slice, which the steps sum
 */
public record Check(
        String id,
        Text title,
        String standard,
        String clause,
        @Nullable String hole,
        @Nullable Double value,
        Relation relation,
        @Nullable Double limit,
        String unit,
        Verdict verdict,
        @Nullable Text note,
        List<Step> steps,
        List<WorkTable> tables) {

    /** How a value must stand to its limit. */
    public enum Relation {
        AT_MOST,
        AT_LEAST
    }

    /** The room left, as a share of the limit: negative when the limit is passed, and 0 if there is no number. */
    public double margin() {
        if (value == null || limit == null) {
            return 0;
        }
        return (relation == Relation.AT_MOST ? limit - value : value - limit) / Math.max(Math.abs(limit), 1e-9);
    }

    public Check withoutWorking() {
        return new Check(
                id, title, standard, clause, hole, value, relation, limit, unit, verdict, note, List.of(), List.of());
    }
}
