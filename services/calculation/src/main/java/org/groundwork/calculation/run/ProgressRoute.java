package org.groundwork.calculation.run;

import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.contracts.design.CalculationProgress;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProgressRoute {
    private final Membership membership;
    private final Runs runs;

    ProgressRoute(Membership membership, Runs runs) {
        this.membership = membership;
        this.runs = runs;
    }

    @GetMapping("/api/v1/projects/{id}/designs/progress")
    CalculationProgress progress(Caller caller, @PathVariable String id) {
        return runs.progress(membership.require(caller, id).id());
    }
}
