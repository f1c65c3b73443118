package org.groundwork.contracts.design;

import java.util.List;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.text.Text;

/**
 * One check that does not pass, with the sections on which it has that verdict.
 *
 * @param check its id
 * @param sections their numbers
 */
public record Finding(
        String check, Text title, String standard, String clause, Verdict verdict, List<Integer> sections) {}
