package org.groundwork.contracts.project;

/**
 * A project's settings, as they are read and written.
 *
 * @param revision the survey revision that they were read from; a write from any but the latest is a conflict
 * @param <S> the intake module's {@code ProjectSettings}
 */
public record Settings<S>(int revision, S settings) {}
