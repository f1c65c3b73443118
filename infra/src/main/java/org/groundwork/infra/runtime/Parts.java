package org.groundwork.infra.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.groundwork.geotech.text.InputException;

/** What each server of a one-machine installation is, and how it is configured. */
final class Parts {
    static final String KAFKA = "kafka";
    static final String STORE = "store";
    static final String KEYCLOAK = "keycloak";
    static final String GATEWAY = "gateway";
    static final String CALCULATION = "calculation";
    static final String WORKFLOW = "workflow";
    static final String DOCUMENT = "document";
    static final String MONITORING = "monitoring";
    static final List<String> SERVICES = List.of("survey", CALCULATION, WORKFLOW, DOCUMENT, MONITORING);

    /** Without the optimising compiler a JVM starts in much less processor time. Two services need it. */
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    /** Makes the compilers and threads of the lowest priority nice, so that a calculation does not hold up readers. */
    private static final List<String> IN_THE_BACKGROUND = List.of(
            "-XX:ThreadPriorityPolicy=1", "-XX:JavaPriority1_To_OSPriority=10", "-XX:CompilerThreadPriority=10");

    private final Home home;
    private final DataFolder data;
    private final Credentials credentials;
    private final Addresses addresses;
    private final Programs programs;
    private final Children children;
    private final Map<String, String> environment;

    Parts(
            Home home,
            DataFolder data,
            Credentials credentials,
            Addresses addresses,
            Programs programs,
            Children children,
            Map<String, String> environment) {
        this.home = home;
        this.data = data;
        this.credentials = credentials;
        this.addresses = addresses;
        this.programs = programs;
        this.children = children;
        this.environment = environment;
    }

    /** Those that no environment variable places elsewhere, each after the ones that it waits for. */
    List<Part> toStart() throws IOException, InterruptedException {
        if (addresses.isOutside(KEYCLOAK) && !environment.containsKey(Credentials.CLIENT_SECRET)) {
            throw new InputException(
                    "设置了 %s 时还须设置 %s", "%s needs %s as well", Addresses.ISSUER, Credentials.CLIENT_SECRET);
        }
        Path servers = servers();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                KEYCLOAK,
                List.of(),
                true,
                Probe.http(addresses.http(KEYCLOAK) + "/auth/realms/groundwork/.well-known/openid-configuration"),
                this::keycloak));
        parts.add(server(servers, KAFKA, "Broker", addresses.port(KAFKA), addresses.port(Addresses.KAFKA_CONTROLLER)));
        parts.add(server(servers, STORE, "Store", addresses.port(STORE)));
        for (String name : SERVICES) {
            boolean stateful = name.equals(WORKFLOW) && !environment.containsKey(Stores.JDBC_URL);
            parts.add(new Part(name, List.of(KAFKA, STORE), stateful, health(name), () -> service(name)));
        }
        parts.removeIf(part -> addresses.isOutside(part.name()));
        Probe listening = Probe.http(addresses.http(GATEWAY) + "/actuator/health/readiness");
        parts.add(new Part(GATEWAY, List.of(), false, listening, this::gateway));
        return parts;
    }

    private Probe health(String name) {
        return Probe.http(addresses.http(name) + "/actuator/health");
    }

    private Path servers() throws IOException, InterruptedException {
        Path jar = home.servers();
        if (home.isRelease()) {
            return jar;
        }
        Path target = Objects.requireNonNull(jar.getParent());
        List<Path> jars = new ArrayList<>(Folders.list(target.resolve("lib")));
        jars.add(jar);
        return programs.provide("servers", Programs.version(jars), folder -> {
                    Files.createDirectory(folder.resolve("lib"));
                    for (Path each : jars) {
                        Files.copy(each, folder.resolve(target.relativize(each)));
                    }
                })
                .resolve(jar.getFileName());
    }

    private Part server(Path jar, String name, String mainClass, int... ports) {
        Path signal = data.temporary().resolve(name + ".ready");
        List<String> arguments = new ArrayList<>(List.of(name, signal.toString()));
        for (int port : ports) {
            arguments.add(String.valueOf(port));
        }
        Launch launch = new Launch(
                tuning(name.equals(STORE) ? 640 : 256),
                jar,
                "org.groundwork.infra.platform." + mainClass,
                arguments,
                Map.of());
        return new Part(name, List.of(), true, Probe.file(signal), () -> launch);
    }

    private Launch keycloak() throws IOException, InterruptedException {
        Path zip = home.keycloak();
        List<String> build = List.of("build", "--db=dev-file", "--http-relative-path=/auth");
        Path program = programs.provide(KEYCLOAK, Programs.version(List.of(zip)) ^ build.hashCode(), folder -> {
            Programs.unzipContents(zip, folder);
            children.run(KEYCLOAK, keycloak(folder, folder, 1024, build, Map.of()));
        });
        Path state = data.root().resolve(KEYCLOAK);
        // Keycloak writes under its home, so that is in the data folder. It looks there for how it was built, too.
        Path buildRecord = Path.of("lib/quarkus/generated-bytecode.jar");
        Files.createDirectories(state.resolve("lib/quarkus"));
        Files.copy(program.resolve(buildRecord), state.resolve(buildRecord), StandardCopyOption.REPLACE_EXISTING);
        Map<String, String> settings = new HashMap<>(Map.of(
                "KC_HTTP_ENABLED",
                "true",
                "KC_HTTP_HOST",
                Addresses.HOST,
                "KC_HTTP_PORT",
                String.valueOf(addresses.port(KEYCLOAK)),
                "KC_HOSTNAME",
                addresses.portal() + "/auth",
                "KC_CACHE",
                "local",
                "KC_DB_URL",
                "jdbc:h2:file:./keycloak/identity;NON_KEYWORDS=VALUE;WRITE_DELAY=0",
                "KC_DB_USERNAME",
                "groundwork",
                "KC_DB_PASSWORD",
                credentials.get(Credentials.DATABASE_PASSWORD)));
        List<String> start = new ArrayList<>(List.of("start", "--optimized"));
        if (!data.isEstablished(KEYCLOAK)) {
            // The realm names its secrets as variables, which Keycloak fills in as it imports it.
            Files.copy(
                    home.realm(),
                    Files.createDirectories(state.resolve("data/import")).resolve("groundwork-realm.json"),
                    StandardCopyOption.REPLACE_EXISTING);
            settings.putAll(credentials.all());
            settings.put("KC_BOOTSTRAP_ADMIN_USERNAME", Credentials.KEYCLOAK_ADMIN);
            settings.put("KC_BOOTSTRAP_ADMIN_PASSWORD", credentials.keycloakAdminPassword());
            start.add("--import-realm");
        }
        return keycloak(program, state, 448, start, settings);
    }

    /** As Keycloak's own {@code kc.sh} runs it, but with no shell in between. */
    private static Launch keycloak(
            Path program, Path state, int heap, List<String> arguments, Map<String, String> settings) {
        List<String> options = tuning(heap);
        options.addAll(List.of(
                "-Dkc.home.dir=" + state,
                "-Djboss.server.config.dir=" + program.resolve("conf"),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                        + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-Dpicocli.disable.closures=true",
                "-Dquarkus-log-max-startup-records=10000",
                "-Duser.language=en",
                "-Duser.country=US"));
        for (String opened : List.of("util", "util.concurrent", "security", "lang")) {
            options.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
        }
        Path jar = program.resolve("lib/quarkus-run.jar");
        return new Launch(options, jar, "io.quarkus.bootstrap.runner.QuarkusEntryPoint", arguments, settings);
    }

    private Launch service(String name) throws IOException, InterruptedException {
        Map<String, String> settings = addresses.all();
        settings.put(
                Credentials.CLIENT_SECRET,
                addresses.isOutside(KEYCLOAK)
                        ? environment.getOrDefault(Credentials.CLIENT_SECRET, "")
                        : credentials.get(Credentials.CLIENT_SECRET));
        if (name.equals(WORKFLOW)) {
            settings.putAll(processDatabase());
        }
        List<String> options = tuning(
                switch (name) {
                    case WORKFLOW -> 320;
                    // A route's sections are all in memory, with their traces, while its design is put together.
                    case CALCULATION -> 2048;
                    default -> 768;
                });
        options.add("-Dsun.awt.fontconfig=" + home.fontConfiguration());
        if (name.equals(CALCULATION) || name.equals(MONITORING)) {
            options.remove(QUICK_COMPILER);
            options.add("@" + home.compilerOptions());
        }
        if (name.equals(CALCULATION)) {
            options.addAll(IN_THE_BACKGROUND);
        }
        return bootApplication(name, options, settings);
    }

    private Map<String, String> processDatabase() {
        if (environment.containsKey(Stores.JDBC_URL)) {
            Map<String, String> given = new HashMap<>(environment);
            given.keySet().removeIf(name -> !name.startsWith("GROUNDWORK_JDBC_"));
            return given;
        }
        // Relative to the data folder, whose own name may hold characters that mean something in a JDBC URL.
        return Map.of(
                Stores.JDBC_URL,
                "jdbc:h2:file:./workflow/engine;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000",
                "GROUNDWORK_JDBC_USER",
                "groundwork",
                "GROUNDWORK_JDBC_PASSWORD",
                credentials.get(Credentials.DATABASE_PASSWORD));
    }

    private Launch gateway() throws IOException, InterruptedException {
        Map<String, String> settings = addresses.all();
        if (!addresses.isOutside(KEYCLOAK)) {
            settings.put("GROUNDWORK_KEYCLOAK_URL", addresses.http(KEYCLOAK));
        }
        return bootApplication(GATEWAY, tuning(192), settings);
    }

    private Launch bootApplication(String name, List<String> options, Map<String, String> settings)
            throws IOException, InterruptedException {
        Path jar = home.isRelease() ? home.service(name) : unpacked(name, home.service(name));
        settings.put("SERVER_ADDRESS", Addresses.HOST);
        settings.put("SERVER_PORT", String.valueOf(addresses.port(name)));
        return new Launch(options, jar, mainClass(jar), List.of(), settings);
    }

    private Path unpacked(String name, Path packed) throws IOException, InterruptedException {
        return programs.provide(name, Programs.version(List.of(packed)), folder -> {
                    List<String> tools = List.of(QUICK_COMPILER, "-Djarmode=tools");
                    List<String> extract = List.of("extract", "--destination", folder.toString());
                    children.run(name, new Launch(tools, packed, mainClass(packed), extract, Map.of()));
                })
                .resolve(packed.getFileName());
    }

    /**
     * For a quick start: no verifying of the project's own classes, no compiling of what runs only a few hundred times,
     * and few collections. The heap gives back to the system what a large job took.
     */
    private static List<String> tuning(int heapMegabytes) {
        return new ArrayList<>(List.of(
                QUICK_COMPILER,
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:Tier3InvocationThreshold=1000",
                "-XX:Tier3MinInvocationThreshold=500",
                "-XX:Tier3CompileThreshold=6000",
                "-Xms160m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:MetaspaceSize=192m",
                "-XX:MinHeapFreeRatio=20",
                "-XX:MaxHeapFreeRatio=40"));
    }

    private static String mainClass(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getManifest().getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
        }
    }
}
