package org.groundwork.contracts.design;

/** Names a design revision and its content. */
public record RevisionRef(int revision, String contentHash) {}
