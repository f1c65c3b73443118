package org.groundwork.geotech.optimise;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Work on every core, with results in order. */
final class Parallel {
    private Parallel() {}

    /** After a failure no more work starts, and the failure is thrown as it was, so that a caller can tell its type. */
    static <T> List<T> map(int count, IntFunction<T> work) {
        AtomicInteger next = new AtomicInteger();
        NavigableMap<Integer, T> results = Collections.synchronizedNavigableMap(new TreeMap<>());
        NavigableMap<Integer, RuntimeException> failures = Collections.synchronizedNavigableMap(new TreeMap<>());
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                        try {
                            results.put(index, work.apply(index));
                        } catch (RuntimeException failure) {
                            failures.put(index, failure);
                            next.set(count);
                        }
                    }
                });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return List.copyOf(results.values());
    }
}
