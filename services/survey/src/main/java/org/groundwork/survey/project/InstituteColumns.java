package org.groundwork.survey.project;

import java.util.List;
import java.util.function.UnaryOperator;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.contracts.identity.Role;
import org.groundwork.intake.ColumnMapping;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/**
 * The column mappings that an institute keeps, each for one layout of table. A project copies those that it uses, so
 * nothing here changes a revision that exists.
 */
@RestController
class InstituteColumns {
    /** Beyond this many, the oldest are forgotten. */
    private static final int MOST = 5000;

    private final Shelf<Kept> shelf;

    record Kept(int version, List<ColumnMapping> mappings) {}

    InstituteColumns(Store store) {
        this.shelf = store.shelf("columns", Kept.class);
    }

    @GetMapping("/api/v1/column-mappings")
    List<ColumnMapping> list(Caller caller) {
        return of(caller.institute());
    }

    @DeleteMapping("/api/v1/column-mappings/{layout}")
    List<ColumnMapping> forget(Caller caller, @PathVariable String layout) {
        caller.require(Role.DESIGNER);
        change(
                caller.institute(),
                kept -> kept.stream()
                        .filter(mapping -> !layout.equals(mapping.table()))
                        .toList());
        return of(caller.institute());
    }

    List<ColumnMapping> of(String institute) {
        return shelf.find(institute).map(Kept::mappings).orElse(List.of());
    }

    /** One made for a file's name or for every table is its project's own affair, and is not kept. */
    void remember(String institute, List<ColumnMapping> corrections) {
        List<ColumnMapping> lasting =
                corrections.stream().filter(ColumnMapping::namesLayout).toList();
        if (!lasting.isEmpty()) {
            change(institute, kept -> {
                List<ColumnMapping> all = ColumnMapping.overlay(kept, lasting);
                return all.subList(Math.max(0, all.size() - MOST), all.size());
            });
        }
    }

    private void change(String institute, UnaryOperator<List<ColumnMapping>> change) {
        shelf.insert(institute, institute, new Kept(0, List.of()));
        Kept before;
        do {
            before = shelf.find(institute).orElseThrow();
        } while (!shelf.replaceIf(
                institute,
                "version",
                before.version(),
                new Kept(before.version() + 1, change.apply(before.mappings()))));
    }
}
