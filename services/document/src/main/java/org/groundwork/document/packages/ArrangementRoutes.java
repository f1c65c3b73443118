package org.groundwork.document.packages;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.packages.Letterhead;
import org.groundwork.contracts.packages.PackagePlan;
import org.groundwork.contracts.packages.SheetChoice;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.geotech.basis.DesignStage;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1/projects/{id}/packages")
class ArrangementRoutes {
    private final Membership membership;
    private final Arrangements arrangements;

    ArrangementRoutes(Membership membership, Arrangements arrangements) {
        this.membership = membership;
        this.arrangements = arrangements;
    }

    @GetMapping("/letterhead")
    Letterhead letterhead(Caller caller, @PathVariable String id) {
        return arrangements.letterhead(membership.require(caller, id).institute());
    }

    @PutMapping("/letterhead")
    Letterhead saveLetterhead(Caller caller, @PathVariable String id, @RequestBody Letterhead letterhead) {
        return arrangements.save(controlled(caller, id).institute(), letterhead);
    }

    @GetMapping("/plans/{stage}")
    PackagePlan plan(Caller caller, @PathVariable String id, @PathVariable DesignStage stage) {
        return arrangements.plan(membership.require(caller, id).id(), stage);
    }

    @PutMapping("/plans/{stage}")
    PackagePlan savePlan(
            Caller caller, @PathVariable String id, @PathVariable DesignStage stage, @RequestBody PackagePlan plan) {
        return arrangements.save(controlled(caller, id).id(), stage, plan);
    }

    @GetMapping("/contents")
    List<SheetChoice> contents(Caller caller, @PathVariable String id) {
        return arrangements.choices(membership.require(caller, id).id());
    }

    /** The file's name, without its ending, is the title of the sheet. */
    @PostMapping("/contents")
    SheetChoice attach(Caller caller, @PathVariable String id, @RequestParam("files") MultipartFile file)
            throws IOException {
        String project = controlled(caller, id).id();
        if (file.getSize() > Arrangements.MOST_BOUND_BYTES) {
            throw Refusal.invalid(Arrangements.TOO_LARGE);
        }
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "");
        return arrangements.attach(project, name.replaceFirst("(?i)\\.pdf$", ""), file.getBytes());
    }

    private ProjectView controlled(Caller caller, String id) {
        ProjectView project = membership.require(caller, id);
        caller.require(Role.DOCUMENT_CONTROLLER);
        return project;
    }
}
