package org.groundwork.intake;

/** A file as the user gave it. The bytes are not copied and must not be changed. */
public final class SourceFile {
    private final String name;
    private final byte[] bytes;

    /** The name is what problems call the file; its kind is told from the content. */
    public SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }
}
