package org.groundwork.contracts.error;

import java.util.List;
import org.groundwork.geotech.text.Text;

/**
 * The body of every error: an RFC 9457 problem detail.
 *
 * @param detail the English of {@code message}
 * @param code for programs, such as {@code four-eyes}
 * @param problems every problem in refused files; otherwise empty
 */
public record ApiProblem(
        String type,
        String title,
        int status,
        String detail,
        String instance,
        String code,
        Text message,
        List<FileProblem> problems) {}
