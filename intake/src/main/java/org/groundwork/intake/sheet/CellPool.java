package org.groundwork.intake.sheet;

import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of each short text, since a table of results repeats the same few thousand numbers. */
final class CellPool {
    private static final int MOST = 200_000;

    private final Map<String, String> texts = new HashMap<>();

    String shared(String text) {
        String known = texts.size() < MOST ? texts.putIfAbsent(text, text) : texts.get(text);
        return known == null ? text : known;
    }
}
