package org.groundwork.infra.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundwork.geotech.text.Language;
import org.groundwork.intake.ProjectFolder;
import org.jspecify.annotations.Nullable;

/**
 * A project folder that has just been given its templates.
 *
 * @param kept the templates that were not written, because the folder has its own
 */
public record NewProject(List<String> written, List<String> kept) {

    /** Never overwrites, and puts no CSV template beside a workbook of the same name. */
    public static NewProject create(Path folder, @Nullable String standard, Language language) throws IOException {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "project");
        Map<String, String> templates = ProjectFolder.templates(name, standard, language);
        List<String> written = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (Map.Entry<String, String> template : templates.entrySet()) {
            Path path = folder.resolve(template.getKey());
            boolean taken = Stream.of(".csv", ".xlsx", ".xls")
                    .map(ending -> folder.resolve(template.getKey().replace(".csv", ending)))
                    .anyMatch(twin -> Files.exists(twin, LinkOption.NOFOLLOW_LINKS));
            if (!taken) {
                Files.createDirectories(path.toAbsolutePath().getParent());
                Files.writeString(path, template.getValue(), StandardOpenOption.CREATE_NEW);
            }
            (taken ? kept : written).add(template.getKey());
        }
        return new NewProject(written, kept);
    }
}
