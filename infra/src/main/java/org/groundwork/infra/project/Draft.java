package org.groundwork.infra.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.text.Language;
import org.groundwork.intake.ProjectFolder;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.reports.PackagePrinter;
import org.groundwork.reports.PackageSource;
import org.groundwork.workflows.SelectionTables;
import tools.jackson.databind.json.JsonMapper;

/** A design made with no servers, and so with no signatures. */
public final class Draft {
    private static final List<SoilParameter> ORDER = List.of(SoilParameter.values());
    private static final Pattern UNFILLED = Pattern.compile(".*,,[^,]*,");

    private final ProjectSettings settings;
    private final DesignInput input;
    private final Design design;

    /** Runs the engine. Throws {@link InputException} for input that it cannot design with. */
    public Draft(ProjectSettings settings, DesignInput input) {
        this.settings = settings;
        this.input = input;
        this.design = new RouteDesigner(input).design(SelectionTables.load(), Progress.NONE);
    }

    public Design design() {
        return design;
    }

    /** Writes {@code design.json} and the package, which names the hash of that file as a signed one does. */
    public void writeTo(Path folder, LocalDate date) throws IOException {
        byte[] json = JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(design);
        PackageSource source = new PackageSource(
                settings.name(),
                settings.institute(),
                settings.stage(),
                1,
                sha256(json),
                input,
                design,
                List.of(),
                Map.of(),
                date,
                true);
        PackagePrinter.print(source).writeTo(folder);
        Files.write(folder.resolve("design.json"), json);
    }

    /**
     * Writes the form of missing parameters, or removes an earlier one if none is missing now. A form that someone has
     * begun to fill in is left alone. Returns whether there is a new form.
     */
    public boolean writeForm(Path folder, Language language) throws IOException {
        Path form = folder.resolve(ProjectFolder.FORM);
        if (Files.exists(form)
                && !Files.readAllLines(form, StandardCharsets.ISO_8859_1).stream()
                        .skip(1)
                        .allMatch(UNFILLED.asMatchPredicate())) {
            return false;
        }
        List<MissingInput> missing = missing(design);
        if (missing.stream().allMatch(input -> input.parameter() == null)) {
            Files.deleteIfExists(form);
            return false;
        }
        Files.writeString(form, ProjectFolder.parameterForm(missing, language));
        return true;
    }

    /** Layer by layer, as an engineer looks them up. */
    static List<MissingInput> missing(Design design) {
        return design.summary().missing().stream()
                .sorted(Comparator.comparing((MissingInput input) -> Objects.toString(input.layer(), ""))
                        .thenComparingInt(input -> input.parameter() == null ? -1 : ORDER.indexOf(input.parameter())))
                .toList();
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
