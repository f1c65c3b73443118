package org.groundwork.geotech;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.optimise.Methods;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tables of docs/standards*.md, each under its standard's code, to what the code cites. */
class StandardsPagesTest {
    private static final List<String> MAP = List.of("Clause", "What", "Class");
    private static final List<String> READINGS = List.of("Clause", "Reading");
    private static final List<Row> ROWS = new ArrayList<>();
    private static final Map<String, List<Class<?>>> CLASSES = new HashMap<>();

    private record Row(String standard, List<String> header, List<String> cells) {
        List<String> clauses() {
            return List.of(cells.get(0).split(", "));
        }

        List<String> classes() {
            return cells.get(2).startsWith("Left out: ")
                    ? List.of()
                    : List.of(cells.get(2).replace("`", "").split(", "));
        }
    }

    @BeforeAll
    static void read() throws IOException, ClassNotFoundException {
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page : pages.filter(path -> path.toFile().getName().startsWith("standards"))
                    .toList()) {
                readPage(Files.readAllLines(page));
            }
        }
        Path root = Path.of("src/main/java");
        try (Stream<Path> sources = Files.walk(root)) {
            for (Path source : sources.filter(path -> path.toString().matches(".*\\W[A-Z]\\w*\\.java"))
                    .toList()) {
                Class<?> type = Class.forName(
                        root.relativize(source).toString().replace(".java", "").replaceAll("[/\\\\]", "."));
                CLASSES.computeIfAbsent(type.getSimpleName(), name -> new ArrayList<>())
                        .add(type);
            }
        }
    }

    private static void readPage(List<String> lines) {
        String heading = "";
        List<String> header = null;
        for (String line : lines) {
            heading = line.startsWith("## ") ? line.substring(3) : heading;
            if (!line.startsWith("|")) {
                header = null;
            } else if (line.startsWith("| ")) {
                List<String> cells =
                        List.of(line.substring(2, line.length() - 2).split(" \\| "));
                if (header == null) {
                    header = cells;
                } else {
                    ROWS.add(new Row(heading, header, cells));
                }
            }
        }
    }

    private static List<Row> rows(Standard standard, List<String> header) {
        return ROWS.stream()
                .filter(row -> row.standard.equals(standard.code()) && row.header.equals(header))
                .toList();
    }

    private static Stream<TreatmentMethod.Info> methods(Standard standard) {
        return Methods.all().stream().filter(info -> info.standard() == standard);
    }

    @Test
    void everyClassThatIsNamedExists() {
        assertThat(ROWS.stream().filter(row -> row.header.equals(MAP)).flatMap(row -> row.classes().stream()))
                .isNotEmpty()
                .isSubsetOf(CLASSES.keySet());
    }

    @Test
    void everyRequirementIsListedWithItsClass() throws IllegalAccessException {
        List<String> cited = new ArrayList<>();
        for (Class<?> type : CLASSES.values().stream().flatMap(List::stream).toList()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getType() == Requirement.class && Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    Requirement requirement = (Requirement) field.get(null);
                    cited.add(requirement.standard().code() + " " + requirement.clause() + " " + type.getSimpleName());
                }
            }
        }
        List<String> listed = ROWS.stream()
                .filter(row -> row.header.equals(MAP))
                .flatMap(row -> row.clauses().stream()
                        .flatMap(
                                clause -> row.classes().stream().map(name -> row.standard + " " + clause + " " + name)))
                .toList();
        assertThat(cited).isNotEmpty();
        assertThat(cited.stream().filter(claim -> !listed.contains(claim))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void everyClauseThatAMethodClaimsIsListed(Standard standard) {
        List<String> listed = rows(standard, MAP).stream()
                .flatMap(row -> row.clauses().stream())
                .toList();
        assertThat(listed).isNotEmpty();
        assertThat(methods(standard)
                        .flatMap(info -> info.clauses().stream())
                        .filter(clause -> !listed.contains(clause)))
                .isEmpty();
    }

    /** A combination has its parts' readings too, so these are matched by clause over all the standards. */
    @Test
    void theReadingsAreThoseThatTheCalculationBookPrints() {
        Stream<RouteSummary.Reading> general = Stream.of(Standard.values())
                .filter(Standard::governs)
                .flatMap(standard -> Methods.readings(Sample.basis().under(standard)).stream());
        Set<String> printed = Stream.concat(general, Methods.all().stream().flatMap(info -> info.readings().stream()))
                .map(RouteSummary.Reading::clause)
                .collect(Collectors.toSet());
        assertThat(ROWS.stream()
                        .filter(row -> row.header.equals(READINGS))
                        .flatMap(row -> row.clauses().stream())
                        .collect(Collectors.toSet()))
                .containsExactlyInAnyOrderElementsOf(printed);
    }
}
