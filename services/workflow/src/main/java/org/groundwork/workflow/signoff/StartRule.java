package org.groundwork.workflow.signoff;

import java.time.Instant;
import java.util.Optional;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.stage.AuditEntry;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.groundwork.workflow.trail.Draft;
import org.groundwork.workflow.trail.History;
import org.springframework.http.HttpStatus;

/** A stage starts once, and a later stage only from the approved revision of the one before. */
final class StartRule {
    private StartRule() {}

    static Optional<Refusal> refuse(DesignStage stage, History project) {
        if (!project.of(stage).entries().isEmpty()) {
            return Optional.of(
                    Refusal.conflict(new Text("%s已经开始", "the %s has been started already").with(stage.label())));
        }
        return before(stage)
                .filter(earlier -> project.of(earlier).approved().isEmpty())
                .map(earlier -> new Refusal(
                        HttpStatus.CONFLICT,
                        "stage-not-ready",
                        new Text("%s审定之后才能开始%s", "the %s must be approved before the %s starts")
                                .with(earlier.label(), stage.label())));
    }

    /** The entry that starts the stage; throws a {@link Refusal} if it may not start. */
    static Draft start(DesignStage stage, History project, Person by, Instant now) {
        refuse(stage, project).ifPresent(refusal -> {
            throw refusal;
        });
        return new Draft("start/" + stage.name(), AuditEntry.Kind.STAGE_STARTED, now)
                .by(by)
                .in(stage, null)
                .design(before(stage)
                        .flatMap(earlier -> project.of(earlier).approved())
                        .orElse(null));
    }

    private static Optional<DesignStage> before(DesignStage stage) {
        return switch (stage) {
            case PRELIMINARY -> Optional.empty();
            case CONSTRUCTION_DRAWINGS -> Optional.of(DesignStage.PRELIMINARY);
        };
    }
}
