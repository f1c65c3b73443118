package org.groundwork.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.groundwork.intake.sheet.Limits;

/** A file as the user gave it. The bytes are not copied and must not be changed. */
public final class SourceFile {
    private final String name;
    private final byte[] bytes;

    /** The name is what problems call the file; its kind is told from the content. */
    public SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Of a file that is too large, only enough is read for it to be refused. */
    public static SourceFile read(Path path, String name) throws IOException {
        try (var stream = Files.newInputStream(path)) {
            return new SourceFile(name, stream.readNBytes(Limits.FILE_BYTES + 1));
        }
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }
}
