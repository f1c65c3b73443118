package org.groundwork.contracts.project;

/**
 * A stored file.
 *
 * @param name in a package, its path
 * @param size in bytes
 */
public record FileEntry(String name, long size, String sha256) {}
