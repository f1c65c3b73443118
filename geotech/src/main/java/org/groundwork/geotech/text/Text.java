package org.groundwork.geotech.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for users, in Simplified Chinese and in English. */
public record Text(String zh, String en) {

    /** The same in both languages: a user's own words, a symbol or a number. */
    public static Text verbatim(String text) {
        return new Text(text, text);
    }

    /** Joins the items as each language punctuates a list. */
    public static Text list(List<Text> items) {
        return new Text(
                items.stream().map(Text::zh).collect(Collectors.joining("、")),
                items.stream().map(Text::en).collect(Collectors.joining(", ")));
    }

    public String in(Language language) {
        return language == Language.ZH ? zh : en;
    }

    /** Fills each {@code %s}. A {@link Text} gives each language its own words; a double is rounded for reading. */
    public Text with(Object... arguments) {
        return new Text(fill(Language.ZH, arguments), fill(Language.EN, arguments));
    }

    private String fill(Language language, Object[] arguments) {
        Object[] shown = new Object[arguments.length];
        for (int i = 0; i < shown.length; i++) {
            if (arguments[i] instanceof Text text) {
                shown[i] = text.in(language);
            } else if (arguments[i] instanceof Double number) {
                shown[i] = Numbers.shown(number);
            } else {
                shown[i] = arguments[i];
            }
        }
        return String.format(Locale.ROOT, in(language), shown);
    }
}
