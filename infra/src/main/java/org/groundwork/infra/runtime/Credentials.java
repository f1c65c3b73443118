package org.groundwork.infra.runtime;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.contracts.identity.Role;
import org.groundwork.geotech.text.InputException;

/** An installation's passwords and secrets, made on its first start. Each is named as an environment variable. */
public final class Credentials {
    /** The file in the data folder. */
    public static final String FILE = "credentials.env";

    /** The administrator of Keycloak itself, in its master realm. */
    public static final String KEYCLOAK_ADMIN = "keycloak-admin";

    static final String CLIENT_SECRET = "GROUNDWORK_CLIENT_SECRET";
    static final String DATABASE_PASSWORD = "GROUNDWORK_EMBEDDED_DATABASE_PASSWORD";
    static final String KEYCLOAK_ADMIN_PASSWORD = "GROUNDWORK_KEYCLOAK_ADMIN_PASSWORD";
    static final List<String> NAMES = Stream.concat(
                    Arrays.stream(Role.values()).map(Credentials::passwordName),
                    Stream.of(KEYCLOAK_ADMIN_PASSWORD, CLIENT_SECRET, DATABASE_PASSWORD))
            .toList();

    /** Nothing that a shell expands, and no two characters that look alike: 20 of these hold 115 bits. */
    private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Map<String, String> values;

    private Credentials(Map<String, String> values) {
        this.values = values;
    }

    /** Those of an installation that has been started before. */
    public static Credentials read(Path dataFolder) throws IOException {
        Path file = dataFolder.resolve(FILE);
        Properties stored = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            stored.load(reader);
        }
        Map<String, String> values = new TreeMap<>();
        for (String name : NAMES) {
            String value = stored.getProperty(name, "").strip();
            if (value.isEmpty()) {
                throw new InputException("%s 中缺少 %s", "%s lacks %s", file, name);
            }
            values.put(name, value);
        }
        return new Credentials(values);
    }

    static Credentials readOrGenerate(DataFolder data) throws IOException {
        Path file = data.root().resolve(FILE);
        if (!Files.exists(file)) {
            if (data.isEstablished(Parts.KEYCLOAK) || data.isEstablished(Parts.WORKFLOW)) {
                throw new InputException(
                        "找不到 %s，没有它无法打开已有的数据；请从备份中恢复该文件",
                        "%s is missing, and the data beside it cannot be opened without it; restore it from a backup",
                        file);
            }
            Path draft = Files.createTempFile(data.temporary(), "credentials", "", Folders.permissions("rw-------"));
            String lines =
                    NAMES.stream().map(name -> name + "=" + generate() + "\n").collect(Collectors.joining());
            Files.writeString(draft, lines, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            Folders.sync(data.root());
        }
        return read(data.root());
    }

    private static String generate() {
        return RANDOM.ints(20, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    /** The variable that holds the password of this role's example account. */
    public static String passwordName(Role role) {
        return "GROUNDWORK_PASSWORD_" + role.name();
    }

    public String password(Role role) {
        return get(passwordName(role));
    }

    public String keycloakAdminPassword() {
        return get(KEYCLOAK_ADMIN_PASSWORD);
    }

    String get(String name) {
        String value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("No credential is named " + name);
        }
        return value;
    }

    Map<String, String> all() {
        return Map.copyOf(values);
    }
}
