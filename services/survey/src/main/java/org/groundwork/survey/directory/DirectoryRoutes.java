package org.groundwork.survey.directory;

import java.util.List;
import org.groundwork.chassis.access.Caller;
import org.groundwork.contracts.identity.Me;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.identity.User;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class DirectoryRoutes {
    private final Directory directory;

    DirectoryRoutes(Directory directory) {
        this.directory = directory;
    }

    @GetMapping("/me")
    Me me(Caller caller) {
        Person person = caller.person();
        return new Me(
                person.id(),
                person.username(),
                person.name(),
                caller.institute(),
                caller.instituteName(),
                caller.roles(),
                caller.is(Role.DESIGNER));
    }

    @GetMapping("/users")
    List<User> users(Caller caller) {
        return directory.users(caller.institute());
    }
}
