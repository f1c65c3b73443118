package org.groundwork.chassis.store;

import org.groundwork.contracts.project.FileEntry;

/** A file in GridFS, as a record refers to it. */
public record StoredFile(String id, FileEntry entry) {}
