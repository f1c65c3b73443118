package org.groundwork.reports.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.check.Standard;

/**
 * What the standards ask of each method's materials, construction and inspection. The resource {@code methods.txt}
 * gives each method its topics, and a file named for each standard holds them.
 */
final class MethodNotes {
    /** The requirements of one kind of work, with clauses of one standard. */
    record Topic(String title, Standard standard, List<String> paragraphs) {}

    private static final Map<String, Topic> TOPICS = topics();
    private static final Map<String, List<Topic>> BY_METHOD = methods();

    private MethodNotes() {}

    /** Empty for a method that has none. */
    static List<Topic> of(String method) {
        return BY_METHOD.getOrDefault(method, List.of());
    }

    private static Map<String, Topic> topics() {
        Map<String, Topic> topics = new HashMap<>();
        for (Standard standard : Standard.values()) {
            List<String> paragraphs = new ArrayList<>();
            for (String line : lines(standard.name().toLowerCase(Locale.ROOT))) {
                if (line.startsWith("[")) {
                    int end = line.indexOf(']');
                    paragraphs = new ArrayList<>();
                    topics.put(
                            line.substring(1, end),
                            new Topic(line.substring(end + 1).strip(), standard, paragraphs));
                } else {
                    paragraphs.add(line);
                }
            }
        }
        return topics;
    }

    private static Map<String, List<Topic>> methods() {
        Map<String, List<Topic>> methods = new HashMap<>();
        for (String line : lines("methods")) {
            List<String> words = List.of(line.split(":? +", -1));
            methods.put(
                    words.get(0),
                    words.stream()
                            .skip(1)
                            .map(name -> Objects.requireNonNull(TOPICS.get(name), name))
                            .toList());
        }
        return methods;
    }

    private static List<String> lines(String name) {
        String path = "notes/" + name + ".txt";
        try (InputStream in = Objects.requireNonNull(MethodNotes.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
