package org.groundwork.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project kept as a folder: {@code project.ini}, the survey and route files beside it, and the engineer's tables in
 * {@code entries/}.
 *
 * @param files the survey and the route, by name
 * @param settings null if any problem is an error
 */
public record ProjectFolder(List<SourceFile> files, @Nullable ProjectSettings settings, List<Problem> problems) {

    public static ProjectFolder read(Path folder) throws IOException {
        throw new UnsupportedOperationException("the readers follow");
    }
}
