package org.groundwork.intake.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds a constant by what a person typed for it. */
final class Labels {
    private Labels() {}

    /** By its key or its label in either language; an aside in brackets may be left off if no other shares the rest. */
    static <E extends Enum<E>> @Nullable E find(String typed, List<E> all, Function<E, Text> label) {
        String key = Spelling.key(typed);
        List<E> near = new ArrayList<>();
        for (E constant : all) {
            Text text = label.apply(constant);
            List<String> names = Stream.of(constant.name(), text.zh(), text.en())
                    .map(Spelling::key)
                    .toList();
            if (names.contains(key)) {
                return constant;
            }
            if (names.stream().anyMatch(name -> name.startsWith(key + "("))) {
                near.add(constant);
            }
        }
        return near.size() == 1 ? near.get(0) : null;
    }
}
