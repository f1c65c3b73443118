package org.groundwork.infra.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import org.groundwork.contracts.identity.Me;
import org.groundwork.contracts.identity.Role;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.node.ObjectNode;

/** The imported realm. */
@ExtendWith(WholePlatform.class)
class IdentityIT {

    @Test
    void eachRoleHasAnAccountWithThatRoleAlone(Installation platform) {
        for (Role role : Role.values()) {
            Me me = platform.as(role).get("/me").as(Me.class);

            assertThat(me.username()).isEqualTo(role.realmName());
            assertThat(me.roles()).containsExactly(role);
            assertThat(me.institute()).isEqualTo("example");
            assertThat(me.instituteName()).contains("虚构");
        }
    }

    @Test
    void aUserCannotMoveToAnotherInstitute(Installation platform) {
        Api user = platform.newUser("elsewhere", Role.DESIGNER, Role.CHECKER);
        Me me = user.get("/me").as(Me.class);
        HttpRequest.Builder account = user.request("")
                .uri(platform.url().resolve("/auth/realms/groundwork/account/?userProfileMetadata=false"))
                .header("Accept", "application/json");
        ObjectNode profile = (ObjectNode) Api.send(account).json();
        profile.withObject("/attributes").putArray("institute").add("example");

        Reply reply = Api.send(
                account.header("Content-Type", "application/json").POST(BodyPublishers.ofString(profile.toString())));

        assertThat(me.roles()).containsExactly(Role.DESIGNER, Role.CHECKER);
        assertThat(reply.text()).contains("error-user-attribute-read-only");
        assertThat(platform.keycloakAdmin()
                        .get("/users/" + me.id())
                        .json()
                        .at("/attributes/institute/0")
                        .asString())
                .isEqualTo("elsewhere");
    }

    @Test
    void theLoginPageIsChineseAndReturnsOnlyToThePortal(Installation platform) {
        String login = platform.url() + "/auth/realms/groundwork/protocol/openid-connect/auth"
                + "?client_id=groundwork-portal&response_type=code&scope=openid"
                + "&code_challenge_method=S256&code_challenge=" + "a".repeat(43) + "&redirect_uri=";

        Reply own = Api.send(HttpRequest.newBuilder(URI.create(login + platform.url() + "/projects")));
        Reply foreign = Api.send(HttpRequest.newBuilder(URI.create(login + "http://elsewhere.invalid/")));

        assertThat(own.orThrow().text()).contains("登录");
        assertThat(foreign.status()).isEqualTo(400);
    }
}
