package org.groundwork.survey.project;

import java.util.List;
import org.groundwork.chassis.access.Caller;
import org.groundwork.contracts.project.MembersChange;
import org.groundwork.contracts.project.NewProject;
import org.groundwork.contracts.project.ProjectView;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProjectRoutes {
    private final Projects projects;

    ProjectRoutes(Projects projects) {
        this.projects = projects;
    }

    @GetMapping("/api/v1/projects")
    List<ProjectView> listProjects(Caller caller) {
        return projects.ofMember(caller.institute(), caller.person().id()).stream()
                .map(project -> projects.view(project, caller.roles()))
                .toList();
    }

    @PostMapping("/api/v1/projects")
    @ResponseStatus(HttpStatus.CREATED)
    ProjectView createProject(Caller caller, @RequestBody NewProject request) {
        return projects.view(projects.create(caller, request), caller.roles());
    }

    @GetMapping("/api/v1/projects/{id}")
    ProjectView project(Caller caller, @PathVariable String id) {
        return projects.view(projects.require(caller, id), caller.roles());
    }

    @PutMapping("/api/v1/projects/{id}/members")
    ProjectView changeMembers(Caller caller, @PathVariable String id, @RequestBody MembersChange change) {
        return projects.view(projects.changeMembers(caller, id, change), caller.roles());
    }

    @GetMapping("/internal/projects")
    List<ProjectView> projectsForService(@RequestParam String institute, @RequestParam String member) {
        return projects.ofMember(institute, member).stream()
                .map(project -> projects.view(project, List.of()))
                .toList();
    }

    @GetMapping("/internal/projects/{id}/surveys/{n}/project")
    ProjectView projectAtSurvey(@PathVariable String id, @PathVariable int n) {
        return projects.viewAt(projects.get(id), n);
    }

    @GetMapping("/internal/projects/{id}")
    ProjectView projectForService(@PathVariable String id) {
        return projects.view(projects.get(id), List.of());
    }
}
