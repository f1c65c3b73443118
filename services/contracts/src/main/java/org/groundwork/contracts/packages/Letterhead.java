package org.groundwork.contracts.packages;

import java.util.List;

/**
 * An institute's name, logo, title block and numbering, for all its projects.
 *
 * @param version 0 until it is first saved; a change names the version that it replaces
 * @param name empty for the institute's registered name
 * @param certificate a line under the name; may be empty
 * @param logo a PNG or JPEG in Base64, or empty
 * @param steps the title block's words for the four signatures
 * @param numbering such as {@code {stage}3-2-{n}}
 */
public record Letterhead(
        int version, String name, String certificate, String logo, List<String> steps, String numbering) {}
