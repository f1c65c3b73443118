package org.groundwork.infra.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.optimise.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code methods}: the treatment methods, by standard. */
@Command(name = "methods")
final class MethodsCommand implements Callable<Integer> {
    /** One method, as JSON. */
    record Listed(String id, String name, String standard, List<String> clauses, List<Dimension> dimensions) {}

    private final Console console;

    @Option(names = "--json")
    boolean json;

    MethodsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Listed> methods = Methods.all().stream()
                .map(info -> new Listed(
                        info.id(),
                        info.name().in(console.language()),
                        info.standard().code(),
                        info.clauses(),
                        info.dimensions()))
                .toList();
        if (json) {
            console.json(methods);
            return ExitStatus.DONE;
        }
        methods.stream()
                .collect(Collectors.groupingBy(Listed::standard, LinkedHashMap::new, Collectors.toList()))
                .forEach((standard, own) -> {
                    console.out().println(standard);
                    own.forEach(method -> console.out()
                            .printf("  %-26s %s (%s)%n", method.id, method.name, String.join(", ", method.clauses)));
                });
        return ExitStatus.DONE;
    }
}
