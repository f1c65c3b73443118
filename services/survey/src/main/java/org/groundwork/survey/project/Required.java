package org.groundwork.survey.project;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** Refuses a request that leaves out a value which its records do not mark as nullable. */
final class Required {
    private Required() {}

    static void check(@Nullable Record request) {
        check(request, "$");
    }

    private static void check(@Nullable Object value, String place) {
        if (value == null) {
            throw Refusal.invalid(new Text("缺少 %s", "%s is required").with(place));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = read(component, value);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    check(part, place + "." + component.getName());
                }
            }
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                check(list.get(i), place + "[" + i + "]");
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> check(item, place + "." + key));
        }
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }
}
