package org.groundwork.reports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** A printed package. */
public final class DocumentPackage {
    private static final String MANIFEST = "manifest.json";

    private final Map<String, byte[]> files;
    private final Manifest manifest;
    private final LocalDate date;

    DocumentPackage(Map<String, byte[]> contents, Manifest manifest, LocalDate date) {
        Map<String, byte[]> all = new LinkedHashMap<>(contents);
        all.put(MANIFEST, JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        this.files = Collections.unmodifiableMap(all);
        this.manifest = manifest;
        this.date = date;
    }

    /** Every file by its path, such as {@code package.pdf}, with {@code manifest.json} last. Do not change the bytes. */
    public Map<String, byte[]> files() {
        return files;
    }

    public Manifest manifest() {
        return manifest;
    }

    /**
     * Writes the files into a folder, which is made if need be. The drawings of an earlier package there are removed,
     * unless they were changed since, so that none is taken for part of this one.
     */
    public void writeTo(Path folder) throws IOException {
        removeEarlierDrawings(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.toAbsolutePath().getParent());
            Files.write(path, file.getValue());
        }
    }

    /** Removes the drawings that the manifest in this folder lists, unless they were changed since. */
    public static void removeEarlierDrawings(Path folder) throws IOException {
        Path manifest = folder.resolve(MANIFEST);
        if (!Files.isRegularFile(manifest) || !Files.isDirectory(folder.resolve("drawings"))) {
            return;
        }
        String listed = new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8);
        try (DirectoryStream<Path> drawings = Files.newDirectoryStream(folder.resolve("drawings"), "*.{dxf,svg}")) {
            for (Path drawing : drawings) {
                Manifest.File found =
                        Manifest.File.of("drawings/" + drawing.getFileName(), Files.readAllBytes(drawing));
                if (listed.contains(found.path()) && listed.contains(found.sha256())) {
                    Files.delete(drawing);
                }
            }
        }
    }

    /** The files as one ZIP, dated as the package is. */
    public byte[] zip() {
        return Archive.of(files, date);
    }
}
