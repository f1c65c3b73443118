package org.groundwork.chassis.access;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.project.ProjectView;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;

/** Asks the survey service who belongs to a project. Nothing is cached, so a removal holds at once. */
@Component
@Lazy
public class Membership {
    private final RestClient survey;

    Membership(Peers peers, @Value("${groundwork.survey.url}") String url) {
        this.survey = peers.at(url);
    }

    /** The project, for a member; to anyone else it does not exist. */
    public ProjectView require(Caller caller, String projectId) {
        ProjectView project = project(projectId);
        if (!caller.belongsTo(project.institute(), project.members())) {
            throw Refusal.notFound();
        }
        return project;
    }

    private ProjectView project(String id) {
        try {
            return requireNonNull(
                    survey.get().uri("/internal/projects/{id}", id).retrieve().body(ProjectView.class));
        } catch (HttpClientErrorException.NotFound e) {
            throw Refusal.notFound();
        }
    }

    public List<ProjectView> projectsOf(Caller caller) {
        return List.of(requireNonNull(survey.get()
                .uri(
                        "/internal/projects?institute={institute}&member={member}",
                        caller.institute(),
                        caller.person().id())
                .retrieve()
                .body(ProjectView[].class)));
    }
}
