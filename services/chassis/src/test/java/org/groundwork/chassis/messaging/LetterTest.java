package org.groundwork.chassis.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LetterTest {
    private static final Message.Attempt ATTEMPT = new Message.Attempt("job", 2);

    @Test
    void readsTheDocumentedForm() {
        Envelope<?> envelope = Letter.open("""
                {"id": "m", "type": "BuildGroundModel", "version": 1, "institute": "i", "project": "p",
                 "time": "1970-01-01T00:00:00Z", "addedLater": true,
                 "body": {"attempt": {"job": "job", "number": 2}, "surveyRevision": 3}}""");

        assertThat(envelope)
                .isEqualTo(new Envelope<>(
                        "m", "BuildGroundModel", 1, "i", "p", Instant.EPOCH, new Message.BuildGroundModel(ATTEMPT, 3)));
    }

    @Test
    void batchesAreKeyedApartAndTheRestByProject() {
        assertThat(letter(new Message.SizeBatch(ATTEMPT, "run", 4)).key()).isEqualTo("run/4");
        assertThat(letter(new Message.BatchSized(ATTEMPT, "run", 4)).key()).isEqualTo("p");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "not JSON",
                "[]",
                "{\"type\": \"Nonsense\", \"version\": 1}",
                "{\"type\": \"ReadSurvey\", \"version\": 1}"
            })
    void refusesWhatIsMalformed(String json) {
        assertThatThrownBy(() -> Letter.open(json)).isInstanceOf(Letter.Malformed.class);
    }

    @Test
    void refusesALaterVersion() {
        String later = letter(new Message.ReadSurvey(ATTEMPT)).json().replace("\"version\":1", "\"version\":2");

        assertThatThrownBy(() -> Letter.open(later)).isInstanceOf(Letter.Malformed.class);
    }

    private static Letter letter(Message body) {
        return Letter.of(Envelope.of("i", "p", Instant.EPOCH, body));
    }
}
