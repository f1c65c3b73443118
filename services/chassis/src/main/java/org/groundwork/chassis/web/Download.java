package org.groundwork.chassis.web;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;

/** Replies with a file that a browser saves and never renders. */
public final class Download {
    private Download() {}

    /** The name may be a user's text or a path; only what is safe in a file name is kept. */
    public static ResponseEntity<Resource> of(String name, long size, InputStream content) {
        String safe = name.replaceAll("[\\p{Cc}\\p{Cf}\\\\/:*?\"<>|;]", "_");
        MediaType type = MediaTypeFactory.getMediaType(safe)
                .filter(known -> Set.of("pdf", "zip", "json", "csv").contains(known.getSubtype()))
                .orElse(MediaType.APPLICATION_OCTET_STREAM);
        return ResponseEntity.ok()
                .contentType(type)
                .contentLength(size)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(safe, StandardCharsets.UTF_8)
                                .build()
                                .toString())
                .body(new InputStreamResource(content));
    }
}
