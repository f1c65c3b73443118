package org.groundwork.reports.jasper;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;

/** Run by the build: compiles each changed JRXML template of one folder into another. */
public final class TemplateCompiler {
    private TemplateCompiler() {}

    public static void main(String[] folders) throws IOException, JRException {
        Path target = Files.createDirectories(Path.of(folders[1]));
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(Path.of(folders[0]), "*.jrxml")) {
            for (Path source : sources) {
                Path compiled = target.resolve(source.getFileName().toString().replace(".jrxml", ".jasper"));
                if (!Files.exists(compiled)
                        || Files.getLastModifiedTime(compiled).compareTo(Files.getLastModifiedTime(source)) <= 0) {
                    JasperCompileManager.compileReportToFile(source.toString(), compiled.toString());
                }
            }
        }
    }
}
