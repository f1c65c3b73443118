package org.groundwork.reports.jasper;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** JasperReports lists the machine's fonts before its first fill, and Java cannot do that where there are none. */
final class SystemFonts {
    private SystemFonts() {}

    /** On such a machine, gives Java an empty font configuration. The list is never used. */
    static void makeListable() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames();
        } catch (InternalError | RuntimeException noFonts) {
            try {
                Path configuration = Files.createTempFile("fontconfig", ".properties");
                configuration.toFile().deleteOnExit();
                Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
                System.setProperty("sun.awt.fontconfig", configuration.toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
