package org.groundwork.contracts.identity;

import java.util.List;

/** The signed-in user, as their token describes them. */
public record Me(
        String id,
        String username,
        String name,
        String institute,
        String instituteName,
        List<Role> roles,
        boolean mayCreateProjects) {}
