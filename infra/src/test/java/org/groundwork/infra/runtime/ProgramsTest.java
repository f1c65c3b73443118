package org.groundwork.infra.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
    @TempDir
    Path cache;

    @Test
    void aVersionIsUnpackedOnceAndReplacesTheOneBefore() throws IOException, InterruptedException {
        Path first = provide(1, "first");
        assertThat(provide(1, "again").resolve("program")).hasContent("first");

        assertThat(provide(2, "second").resolve("program")).hasContent("second");
        assertThat(first).doesNotExist();
    }

    @Test
    void anInterruptedUnpackingIsDoneAgain() throws IOException, InterruptedException {
        try (Programs programs = new Programs(cache)) {
            assertThatIOException()
                    .isThrownBy(() -> programs.provide("survey", 1, folder -> {
                        Files.writeString(folder.resolve("half"), "");
                        throw new IOException("No space left");
                    }));
        }

        Path folder = provide(1, "whole");

        assertThat(folder.resolve("program")).hasContent("whole");
        assertThat(folder.resolve("half")).doesNotExist();
    }

    private Path provide(long version, String content) throws IOException, InterruptedException {
        try (Programs programs = new Programs(cache)) {
            return programs.provide("survey", version, folder -> Files.writeString(folder.resolve("program"), content));
        }
    }
}
