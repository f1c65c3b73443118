package org.groundwork.reports.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.groundwork.geotech.optimise.Methods;
import org.groundwork.reports.type.Typeface;
import org.junit.jupiter.api.Test;

class MethodNotesTest {
    @Test
    void everyMethodHasRequirementsForBuildingAndInspectingIt() {
        assertThat(Methods.all())
                .isNotEmpty()
                .allSatisfy(method -> assertThat(
                                MethodNotes.of(method.id()).stream().flatMap(topic -> topic.paragraphs().stream()))
                        .as("the notes of %s in methods.txt", method.id())
                        .anyMatch(paragraph -> paragraph.startsWith("施工："))
                        .anyMatch(paragraph -> paragraph.startsWith("检验："))
                        .anyMatch(paragraph -> Pattern.compile("\\d+\\.\\d+\\.\\d+")
                                .matcher(paragraph)
                                .find())
                        .allMatch(paragraph -> paragraph.codePoints().noneMatch(Typeface.REGULAR::lacks)));
    }
}
