package org.groundwork.calculation.run;

import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.contracts.design.CalculationProgress;
import org.groundwork.contracts.identity.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class RunRoutes {
    private final Membership membership;
    private final Runs runs;

    RunRoutes(Membership membership, Runs runs) {
        this.membership = membership;
        this.runs = runs;
    }

    @PostMapping("/api/v1/projects/{id}/designs/cancel")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void cancel(Caller caller, @PathVariable String id) {
        String project = membership.require(caller, id).id();
        caller.require(Role.DESIGNER);
        runs.cancelLatest(project, caller.person().name());
    }

    @GetMapping("/api/v1/projects/{id}/designs/progress")
    CalculationProgress progress(Caller caller, @PathVariable String id) {
        return runs.progress(membership.require(caller, id).id());
    }
}
