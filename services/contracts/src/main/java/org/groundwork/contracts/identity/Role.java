package org.groundwork.contracts.identity;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.groundwork.geotech.text.Text;

/** What a user may do in the projects of which they are a member. */
public enum Role {
    DESIGNER("设计", "designer"),
    CHECKER("复核", "checker"),
    REVIEWER("审核", "reviewer"),
    APPROVER("审定", "approver"),
    DOCUMENT_CONTROLLER("文档管理", "document controller"),
    MONITOR("监测", "monitor"),
    ADMINISTRATOR("管理员", "administrator");

    private final String zh;
    private final String en;

    Role(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }

    /** Its name in Keycloak and among the candidate groups of a process. */
    public String realmName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The roles among these realm roles; Keycloak's own are left out. */
    public static List<Role> among(Collection<?> realmNames) {
        return Arrays.stream(values())
                .filter(role -> realmNames.contains(role.realmName()))
                .toList();
    }
}
