package org.groundwork.contracts.events;

import java.time.Instant;
import java.util.UUID;

/**
 * What travels on Kafka, as JSON.
 *
 * @param id the same in every delivery of this message
 * @param type the simple name of the body's record
 * @param version of the body's schema
 */
public record Envelope<M extends Message>(
        String id, String type, int version, String institute, String project, Instant time, M body) {
    public static final int VERSION = 1;

    /** A new message about a project. */
    public static <M extends Message> Envelope<M> of(String institute, String project, Instant time, M body) {
        return new Envelope<>(
                UUID.randomUUID().toString(), body.getClass().getSimpleName(), VERSION, institute, project, time, body);
    }

    /** A new message about the same project. */
    public <N extends Message> Envelope<N> followedBy(N next, Instant at) {
        return of(institute, project, at, next);
    }
}
