package org.groundwork.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** A printed package. */
public final class DocumentPackage {
    private final Map<String, byte[]> files;
    private final Manifest manifest;
    private final LocalDate date;

    DocumentPackage(Map<String, byte[]> contents, Manifest manifest, LocalDate date) {
        Map<String, byte[]> all = new LinkedHashMap<>(contents);
        all.put("manifest.json", JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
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

    /** Writes the files into a folder, which is made if need be. */
    public void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.toAbsolutePath().getParent());
            Files.write(path, file.getValue());
        }
    }

    /** The files as one ZIP, dated as the package is. */
    public byte[] zip() {
        return Archive.of(files, date);
    }
}
