package org.groundwork.intake;

import java.util.List;

/** Reads survey and route files, and builds what a design needs. Bad input gives problems, never an exception. */
public final class Intake {
    private Intake() {}

    /** What these files hold. A part of a survey, such as a lab sheet alone, is fine. */
    public static Survey read(List<SourceFile> files) {
        throw new UnsupportedOperationException("the readers follow");
    }

    /** The ground model, the route and the input of a design, as far as the files go. */
    public static Site build(List<SourceFile> files, ProjectSettings settings) {
        throw new UnsupportedOperationException("the readers follow");
    }
}
