package org.groundwork.chassis.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

class DownloadTest {
    @Property(seed = "904", tries = 300)
    void anyNameGivesOnePlainHeaderLine(@ForAll String name) {
        String header = headers(name + ".pdf").getFirst(HttpHeaders.CONTENT_DISPOSITION);

        assertThat(header).startsWith("attachment;").matches("[ -~\\u00a0-\\u00ff]*");
        assertThat(ContentDisposition.parse(header).getFilename())
                .doesNotContain("/", "\\", "\"")
                .endsWith(".pdf");
    }

    @Test
    void chineseNamesSurviveAndPagesAreNeverServedAsPages() {
        assertThat(headers("钻孔 一览.csv").getContentDisposition().getFilename()).isEqualTo("钻孔 一览.csv");
        assertThat(headers("log.html").getContentType()).isEqualTo(MediaType.APPLICATION_OCTET_STREAM);
    }

    private static HttpHeaders headers(String name) {
        return Download.of(name, 0, InputStream.nullInputStream()).getHeaders();
    }
}
