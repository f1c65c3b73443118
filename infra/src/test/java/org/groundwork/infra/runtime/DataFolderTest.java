package org.groundwork.infra.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.groundwork.geotech.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path root;

    @Test
    void onlyWhatWasNeverReadyIsThrownAway() throws IOException {
        try (DataFolder data = DataFolder.lock(root)) {
            data.prepare("store");
            data.prepare("keycloak");
            Files.writeString(root.resolve("store/file"), "acknowledged");
            Files.writeString(root.resolve("keycloak/file"), "half a schema");
            data.establish("store");
        }

        try (DataFolder data = DataFolder.lock(root)) {
            data.prepare("store");
            data.prepare("keycloak");
        }

        assertThat(root.resolve("store/file")).hasContent("acknowledged");
        assertThat(root.resolve("keycloak")).isEmptyDirectory();
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Files.createDirectory(root.resolve("tmp"));

        assertThatThrownBy(() -> DataFolder.lock(root))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds other files");
        assertThat(Folders.list(root)).containsExactly(root.resolve("tmp"));
    }

    @Test
    void credentialsAreMadeOnceAndNeverReplacedBesideExistingData() throws IOException {
        try (DataFolder data = DataFolder.lock(root)) {
            data.beginRun();
            Map<String, String> first = Credentials.readOrGenerate(data).all();
            assertThat(Credentials.readOrGenerate(data).all()).isEqualTo(first);

            data.prepare(Parts.KEYCLOAK);
            data.establish(Parts.KEYCLOAK);
            Files.delete(root.resolve(Credentials.FILE));

            assertThatThrownBy(() -> Credentials.readOrGenerate(data)).hasMessageContaining("restore it");
        }
    }
}
