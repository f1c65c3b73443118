package org.groundwork.reports;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * What a package holds; as JSON, {@code manifest.json}.
 *
 * @param sheets in the order of {@code package.pdf}, whose pages theirs add up to
 * @param files every file but the manifest itself
 * @param missingCharacters those that the font lacks, as {@code U+XXXX}; the PDFs show that code in their place
 */
public record Manifest(
        String project,
        String stage,
        int revision,
        String contentHash,
        boolean draft,
        List<Sheet> sheets,
        List<File> files,
        List<String> missingCharacters) {

    /** One entry of the drawing list. */
    public record Sheet(String number, String title, int pages) {}

    /** A file by its path in the package, with its SHA-256 in lower-case hexadecimal. */
    public record File(String path, String sha256) {
        static File of(String path, byte[] bytes) {
            try {
                return new File(
                        path,
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
        }
    }
}
