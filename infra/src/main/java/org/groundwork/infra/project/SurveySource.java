package org.groundwork.infra.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Problem;
import org.groundwork.intake.ProjectFolder;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import org.groundwork.intake.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * What {@code survey} is asked to read: some files, or a project's folder with its entries.
 *
 * @param folder null for loose files
 * @param problems those of opening them
 */
public record SurveySource(
        List<SourceFile> files,
        List<ColumnMapping> columns,
        @Nullable ProjectFolder folder,
        List<Problem> problems) {

    public static SurveySource read(List<Path> paths, @Nullable Path columnFile) throws IOException {
        List<ColumnMapping> columns = columnFile == null
                ? List.of()
                : ProjectFolder.columns(SourceFile.read(columnFile, columnFile.toString()));
        if (paths.size() == 1 && Files.exists(paths.get(0).resolve("project.ini"))) {
            ProjectFolder folder = ProjectFolder.read(paths.get(0));
            List<ColumnMapping> own =
                    folder.settings() == null ? List.of() : folder.settings().columns();
            return new SurveySource(folder.files(), ColumnMapping.overlay(own, columns), folder, folder.problems());
        }
        List<SourceFile> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(SourceFile.read(path, path.toString()));
            } catch (IOException e) {
                problems.add(new Problem(Problem.Severity.ERROR, path.toString(), null, null, null, unreadable(path)));
            }
        }
        return new SurveySource(files, columns, null, problems);
    }

    /** With the folder's entries, or with none. */
    Site build() {
        return folder == null || folder.settings() == null
                ? Intake.build(
                        files, ProjectSettings.of("", "", RoadClass.EXPRESSWAY).withColumns(columns))
                : new ProjectFolder(files, folder.settings().withColumns(columns), problems, folder.origins()).build();
    }

    private static Text unreadable(Path path) {
        if (Files.isDirectory(path)) {
            return new Text("这是文件夹：请列出其中的文件", "this is a folder: name the files in it");
        }
        return Files.exists(path)
                ? new Text("文件无法读取", "the file cannot be read")
                : new Text("文件不存在", "there is no such file");
    }
}
