package org.groundwork.infra.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.contracts.identity.Role;
import org.groundwork.infra.cli.Groundwork;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.runtime.Credentials;
import org.groundwork.infra.runtime.Tether;
import org.groundwork.intake.ProjectFolder;
import tools.jackson.databind.JsonNode;

/**
 * The whole platform, run by the real command line in a process of its own. It starts when first used, on a new data
 * folder under {@code target}, or on the one that {@code -Dgroundwork.test.data} names. See {@link WholePlatform}.
 */
public final class Installation implements AutoCloseable {
    public static final Path HOME = Path.of(System.getProperty("groundwork.home", "../.."));
    public static final Path EXAMPLE = HOME.resolve("examples/zhejiang-expressway");

    public static final List<String> SERVICES = List.of("survey", "calculation", "workflow", "document", "monitoring");

    private final Path folder;
    private Path data;
    private final Map<Role, Api> accounts = new EnumMap<>(Role.class);
    private Process process;
    private URI url;
    private Path output;
    private RealStores stores;
    private boolean embedded = !RealStores.areAtHand();
    private int starts;
    private IllegalStateException failedStart;

    Installation() {
        folder = unchecked(() -> Files.createTempDirectory(HOME.resolve("infra/platform/target"), "installation-"));
        data = Path.of(System.getProperty(
                "groundwork.test.data", folder.resolve("数据 folder").toString()));
    }

    /** The gateway, without a final slash. It changes at each start. */
    public URI url() {
        if (failedStart != null) {
            throw new IllegalStateException("The platform did not start", failedStart);
        }
        if (process == null) {
            start("up");
        }
        return url;
    }

    /** The example institute's account for this role, whose username is the role's realm name. */
    public Api as(Role role) {
        URI portal = url();
        return accounts.computeIfAbsent(role, any -> Api.signIn(portal, role.realmName(), password(role)));
    }

    public String password(Role role) {
        return credentials().password(role);
    }

    /**
     * Makes an account with a name of its own, and signs in as it.
     *
     * @param institute {@code example} is that of the other accounts
     */
    public Api newUser(String institute, Role... roles) {
        Api admin = keycloakAdmin();
        String username = "user-" + UUID.randomUUID().toString().substring(0, 8);
        String password = UUID.randomUUID().toString();
        String location = admin.post(
                        "/users",
                        Map.of(
                                "username",
                                username,
                                "enabled",
                                true,
                                "firstName",
                                username,
                                "attributes",
                                Map.of("institute", List.of(institute), "institute_name", List.of(institute)),
                                "credentials",
                                List.of(Map.of("type", "password", "value", password))))
                .orThrow()
                .header("Location");
        List<JsonNode> granted = Arrays.stream(roles)
                .map(role -> admin.get("/roles/" + role.realmName()).json())
                .toList();
        admin.post(location.substring(location.lastIndexOf("/users/")) + "/role-mappings/realm", granted)
                .orThrow();
        return Api.signIn(url(), username, password);
    }

    /** Keycloak's admin API, with paths relative to the realm. */
    public Api keycloakAdmin() {
        return Api.keycloakAdmin(
                url(), Credentials.KEYCLOAK_ADMIN, credentials().keycloakAdminPassword());
    }

    public static ProjectFolder example() {
        return unchecked(() -> ProjectFolder.read(EXAMPLE));
    }

    /** The loopback address of {@code postgres}, or of {@code kafka} or {@code store}, whose third argument is its port. */
    public String address(String server) {
        url();
        if (!embedded && List.of(RealStores.MONGOD, RealStores.POSTGRES).contains(server)) {
            return stores.address(server);
        }
        return process()
                .descendants()
                .map(child -> List.of(child.info().arguments().orElse(new String[0])))
                .filter(arguments -> arguments.contains(server))
                .map(arguments -> "127.0.0.1:" + arguments.get(arguments.indexOf(server) + 2))
                .findFirst()
                .orElseThrow();
    }

    public boolean hasRealStores() {
        return !embedded;
    }

    /** If the platform runs on real stores, stops it and them. From now on it runs on the embedded ones. */
    public void useEmbeddedStores() {
        if (!embedded && stores != null) {
            close();
            stores.close();
        }
        embedded = true;
    }

    /** A service's own address, behind the gateway. */
    public URI service(String name) {
        Matcher port = Pattern.compile("Tomcat started on port (\\d+)").matcher(log(name));
        return URI.create("http://127.0.0.1:"
                + port.results().reduce((earlier, later) -> later).orElseThrow().group(1));
    }

    public String log(String part) {
        url();
        return unchecked(
                () -> new String(Files.readAllBytes(data.resolve("logs/" + part + ".log")), StandardCharsets.UTF_8));
    }

    Optional<ProcessHandle> part(String name) {
        return process()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("-Dgroundwork.part=" + name + " "))
                .findFirst();
    }

    /** As {@code kill -9} of one part, or of {@code postgres}. It is started again. */
    public void crash(String name) {
        if (!embedded && List.of(RealStores.MONGOD, RealStores.POSTGRES).contains(name)) {
            stores.crash(name);
            return;
        }
        Patience.until(Duration.ofMinutes(1), () -> part(name).isPresent());
        ProcessHandle victim = part(name).orElseThrow();
        victim.destroyForcibly();
        victim.onExit().join();
    }

    /** The data folder; the logs are in its {@code logs}. */
    public Path data() {
        return data;
    }

    /** Stops the platform, restores a backup into a new data folder, and starts on that. */
    public void restore(Path backup) throws IOException, InterruptedException {
        close();
        useEmbeddedStores();
        data = folder.resolve("恢复 " + starts);
        run(0, "restore", backup, "--data", data);
        start("up");
    }

    /** Runs the command line, which must end with this status, and gives what it printed. */
    public static String run(int status, Object... arguments) throws IOException, InterruptedException {
        Process command = commandLine(
                        Arrays.stream(arguments).map(String::valueOf).toList())
                .start();
        String output = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(command.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    /** Stops the platform if it runs, then runs {@code up} or {@code demo} on another port until it is ready. */
    void start(String... command) {
        close();
        int port = freePort();
        url = URI.create("http://localhost:" + port);
        output = folder.resolve("start-" + ++starts + ".log");
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--data", data.toString(), "--port", String.valueOf(port)));
        ProcessBuilder up = commandLine(arguments).redirectOutput(output.toFile());
        up.environment().put("GROUNDWORK_RESTARTS", "1000");
        if (!embedded) {
            stores = stores == null ? unchecked(RealStores::new) : stores;
            up.environment().putAll(stores.variables());
        }
        process = unchecked(up::start);
        Patience.until(Duration.ofMinutes(12), () -> output().contains("Press Ctrl-C") || !process.isAlive());
        failedStart = process.isAlive() ? null : new IllegalStateException(output());
        url();
    }

    /** What the running command has printed. */
    String output() {
        return unchecked(() -> new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
    }

    /** The command's process, whose descendants are the servers. */
    ProcessHandle process() {
        url();
        return process.toHandle();
    }

    /** As {@code kill -9} of every process. */
    void kill() {
        List<ProcessHandle> all = new ArrayList<>(process().descendants().toList());
        all.add(process());
        all.forEach(ProcessHandle::destroyForcibly);
        Patience.until(Duration.ofMinutes(1), () -> all.stream().noneMatch(Installation::isRunning));
        close();
    }

    /** An orphan that has ended counts as alive until something reaps it, but has no command any more. */
    static boolean isRunning(ProcessHandle handle) {
        return handle.isAlive() && handle.info().command().isPresent();
    }

    /** The command line in English, tied to this JVM so that it cannot outlive the tests. */
    static ProcessBuilder commandLine(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                java(),
                "-XX:+UseSerialGC",
                arguments.get(0).equals("design")
                        ? "@" + HOME.resolve("infra/compiler.options")
                        : "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-Dgroundwork.home=" + HOME,
                "-cp",
                HOME.resolve("infra/target/groundwork-infra.jar").toString(),
                Tether.class.getName(),
                Groundwork.class.getName(),
                "--lang=en"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The tests must never write to a real installation's servers.
        builder.environment().keySet().removeIf(name -> name.startsWith("GROUNDWORK_"));
        return builder;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static int freePort() {
        return unchecked(() -> {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        });
    }

    private Credentials credentials() {
        url();
        return unchecked(() -> Credentials.read(data));
    }

    /** As Ctrl-C. The next use starts it again. */
    @Override
    public void close() {
        accounts.clear();
        if (process != null) {
            process.toHandle().destroy();
            process.onExit().join();
            process = null;
        }
    }

    private interface Io<T> {
        T get() throws IOException;
    }

    private static <T> T unchecked(Io<T> action) {
        try {
            return action.get();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
