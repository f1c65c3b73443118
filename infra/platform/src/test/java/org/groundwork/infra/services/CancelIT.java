package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.StageView;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.Patience;
import org.groundwork.infra.platform.WholePlatform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WholePlatform.class)
class CancelIT {
    @Test
    void aCancelledCalculationGoesBackToItsDesignerWithNoRevision(Installation platform) {
        Api designer = platform.as(Role.DESIGNER);
        // A basis that no other test has, so that none of the route's sections is remembered.
        Job job = Job.create(
                designer,
                Installation.example().files(),
                ShortRoad.with(ShortRoad.SETTINGS.basis().with(Factor.PRELOAD_MONTHS, 11)));
        job.start(designer);
        Patience.until(
                Duration.ofMinutes(2),
                () -> designer.get(job.path() + "/designs/progress")
                                .json()
                                .get("sections")
                                .asInt()
                        > 0);

        designer.post(job.path() + "/designs/cancel", null).orThrow();

        assertThat(job.task(designer, Activity.REVISE).returned().reason().en()).contains("cancelled");
        StageView stage = job.settled(designer);
        assertThat(stage.designRevision()).isNull();
    }
}
