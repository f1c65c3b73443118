package org.groundwork.geotech.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ways to order and sum up checks. */
public final class Checks {
    public static final Comparator<Check> WORST_FIRST =
            Comparator.comparing(Check::verdict).reversed().thenComparingDouble(Check::margin);

    private static final List<String> GROUPS = List.of(
            "ground.",
            "collapse.",
            "settlement.",
            "route.",
            "stability.first",
            "stability.filled",
            "stability.",
            "sliding.",
            "bearing.",
            "reinforcement.",
            "cap.",
            "numerical.",
            "selection.");

    /** The order of a calculation book. */
    public static final Comparator<Check> AS_READ = Comparator.comparingInt(Checks::group);

    /** What a check that could not be evaluated adds to a shortfall: little, since entering a value may cure it. */
    private static final double UNKNOWN = 1e-3;

    private Checks() {}

    private static int group(Check check) {
        int index = 0;
        while (index < GROUPS.size() && !check.id().startsWith(GROUPS.get(index))) {
            index++;
        }
        return index;
    }

    public static boolean pass(List<Check> checks) {
        return checks.stream().noneMatch(check -> check.verdict().blocksSubmission());
    }

    /** The worst check that blocks, or else the tightest that is neither a detailing limit nor a warning. */
    public static Optional<Check> governing(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.verdict().blocksSubmission()
                        || (check.verdict() == Verdict.PASS
                                && !check.id().startsWith("detail.")
                                && !check.id().startsWith("numerical.")))
                .min(WORST_FIRST)
                .map(Check::withoutWorking);
    }

    public static double shortfall(List<Check> checks) {
        double sum = 0;
        for (Check check : checks) {
            if (check.verdict() == Verdict.FAIL) {
                sum += check.value() == null ? 1 : -check.margin();
            } else if (check.verdict() == Verdict.NOT_EVALUATED) {
                sum += UNKNOWN;
            }
        }
        return sum;
    }
}
