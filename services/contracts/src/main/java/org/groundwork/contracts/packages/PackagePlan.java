package org.groundwork.contracts.packages;

import java.util.List;

/**
 * Which sheets the packages of a project's stage hold, in what order and volumes, and who gets them.
 *
 * @param version 0 until it is first saved; a change names the version that it replaces
 * @param recipients those named on the transmittal
 */
public record PackagePlan(int version, List<Volume> volumes, List<String> recipients) {
    /** One PDF. Its contents are ids of {@link SheetChoice}s, and its title may be empty. */
    public record Volume(String title, List<String> contents) {}
}
