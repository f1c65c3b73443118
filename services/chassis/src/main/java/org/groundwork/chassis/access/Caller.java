package org.groundwork.chassis.access;

import java.util.Arrays;
import java.util.List;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.identity.User;
import org.groundwork.geotech.text.Text;

/** The user behind a request. A controller gets one by naming it as a parameter. */
public record Caller(Person person, String institute, String instituteName, List<Role> roles) {
    public boolean is(Role role) {
        return roles.contains(role);
    }

    /** Refuses a caller who has none of these roles. */
    public void require(Role... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(this::is)) {
            throw Refusal.forbidden(new Text("此操作需要以下角色之一：%s", "this needs one of these roles: %s")
                    .with(Text.list(Arrays.stream(anyOf).map(Role::label).toList())));
        }
    }

    /** The one rule for who can see a project. */
    public boolean belongsTo(String projectInstitute, List<User> members) {
        return institute.equals(projectInstitute)
                && members.stream().anyMatch(member -> member.id().equals(person.id()));
    }
}
