package org.groundwork.reports;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.design.Design;

/**
 * Everything that a package is printed from.
 *
 * @param institute empty where there is none, as on the command line
 * @param revision the number of the design revision, from 1
 * @param contentHash of that revision, which the signatures name
 * @param signatures those given so far, at most one for each step
 * @param reasons the designer's reason for each warning, by {@code Check.id}
 * @param date the date in the title blocks
 * @param draft a draft is watermarked and says that it is unsigned; any other package needs all four signatures
 */
public record PackageSource(
        String project,
        String institute,
        DesignStage stage,
        int revision,
        String contentHash,
        DesignInput input,
        Design design,
        List<Signature> signatures,
        Map<String, String> reasons,
        LocalDate date,
        boolean draft) {

    public PackageSource {
        signatures = List.copyOf(signatures);
        reasons = Map.copyOf(reasons);
        for (Signature.Step step : Signature.Step.values()) {
            long given = signatures.stream().filter(s -> s.step() == step).count();
            if (given > 1) {
                throw new IllegalArgumentException("step " + step + " is signed more than once");
            }
            if (given == 0 && !draft) {
                throw new IllegalArgumentException("step " + step + " is not signed, so only a draft can be printed");
            }
        }
    }

    public Optional<Signature> signature(Signature.Step step) {
        return signatures.stream().filter(s -> s.step() == step).findFirst();
    }
}
