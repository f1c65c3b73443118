package org.groundwork.survey.directory;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.groundwork.chassis.access.Peers;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.identity.User;
import org.groundwork.geotech.text.Text;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

/** The users of an institute, from Keycloak's admin API. */
@Component
public class Directory {
    private static final int PAGE = 100;
    private static final Duration FRESH = Duration.ofSeconds(30);

    private record Listing(Instant at, List<User> users) {}

    private final RestClient keycloak;
    private final Clock clock;
    private final ConcurrentMap<String, Listing> listings = new ConcurrentHashMap<>();

    Directory(Peers peers, @Value("${groundwork.issuer}") String issuer, Clock clock) {
        this.keycloak = peers.at(issuer.replace("/realms/", "/admin/realms/"));
        this.clock = clock;
    }

    /** Those who are enabled, by username; up to half a minute old. */
    public List<User> users(String institute) {
        Listing listing = listings.get(institute);
        return listing != null && listing.at().plus(FRESH).isAfter(clock.instant())
                ? listing.users()
                : refresh(institute);
    }

    /** The users with these ids, who must all be of the institute. */
    public List<User> resolve(String institute, Set<String> ids) {
        List<User> found = among(users(institute), ids);
        if (found.size() < ids.size()) {
            found = among(refresh(institute), ids);
        }
        Set<String> unknown = new TreeSet<>(ids);
        found.forEach(user -> unknown.remove(user.id()));
        if (!unknown.isEmpty()) {
            throw Refusal.invalid(
                    new Text("本院没有这些用户：%s", "the institute has no such users: %s").with(String.join(", ", unknown)));
        }
        return found;
    }

    private static List<User> among(List<User> users, Set<String> ids) {
        return users.stream().filter(user -> ids.contains(user.id())).toList();
    }

    private List<User> refresh(String institute) {
        List<User> users = new ArrayList<>();
        JsonNode page;
        int first = 0;
        do {
            page = get(
                    "/users?briefRepresentation=false&q={q}&first={first}&max={max}",
                    "institute:\"" + institute + "\"",
                    first,
                    PAGE);
            for (JsonNode user : page) {
                // Keycloak's search is looser than equality.
                if (user.path("enabled").asBoolean(false)
                        && institute.equals(user.at("/attributes/institute/0").asString(""))) {
                    users.add(userOf(user));
                }
            }
            first += PAGE;
        } while (page.size() == PAGE);
        users.sort(Comparator.comparing(User::username));
        Listing listing = new Listing(clock.instant(), List.copyOf(users));
        listings.put(institute, listing);
        return listing.users();
    }

    private User userOf(JsonNode user) {
        String id = user.required("id").asString();
        String username = user.required("username").asString();
        String name = (user.path("firstName").asString("") + " "
                        + user.path("lastName").asString(""))
                .strip();
        List<String> roles =
                get("/users/{id}/role-mappings/realm/composite", id).findValuesAsString("name");
        return new User(id, username, name.isEmpty() ? username : name, Role.among(roles));
    }

    private JsonNode get(String route, Object... values) {
        return requireNonNull(keycloak.get().uri(route, values).retrieve().body(JsonNode.class));
    }
}
