package org.groundwork.contracts.project;

import java.time.Instant;
import java.util.List;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.User;

/**
 * A project.
 *
 * @param version of its list of members
 * @param surveyRevision the latest revision of its inputs
 * @param actions what the caller may do
 */
public record ProjectView(
        String id,
        String name,
        String institute,
        String instituteName,
        Person createdBy,
        Instant createdAt,
        int version,
        List<User> members,
        int surveyRevision,
        List<Action> actions) {
    /** A change to a project. */
    public enum Action {
        EDIT_INPUTS,
        EDIT_MEMBERS
    }
}
