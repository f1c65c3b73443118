package org.groundwork.document.packages;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.chassis.store.FileStore;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.chassis.store.StoredFile;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.packages.Letterhead;
import org.groundwork.contracts.packages.PackagePlan;
import org.groundwork.contracts.packages.SheetChoice;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.groundwork.reports.Binding;
import org.groundwork.reports.Content;
import org.groundwork.reports.HouseStyle;
import org.groundwork.reports.Manifest;
import org.groundwork.reports.OutsidePdf;
import org.groundwork.reports.SheetKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What document teams decide: each institute's letterhead, each stage's plan, and each project's outside PDFs. */
@Component
class Arrangements {
    static final long MOST_BOUND_BYTES = 20_000_000;
    static final Text TOO_LARGE = new Text("一套图册的外来 PDF 合计不得超过 20 MB", "the outside PDFs of a package may total 20 MB");

    private static final int MOST_VOLUMES = 20;
    private static final int MOST_RECIPIENTS = 50;
    private static final int LONGEST_TITLE = 100;

    /** An outside PDF. It is never changed or removed; a plan leaves it out. */
    record Attachment(String id, String title, int pages, StoredFile file) {
        SheetChoice choice() {
            return new SheetChoice(id, Text.verbatim(title), pages);
        }
    }

    private final Shelf<Letterhead> letterheads;
    private final Shelf<PackagePlan> plans;
    private final Shelf<Attachment> attachments;
    private final FileStore fileStore;

    Arrangements(Store store, FileStore fileStore) {
        this.letterheads = store.shelf("letterheads", Letterhead.class);
        this.plans = store.shelf("plans", PackagePlan.class);
        this.attachments = store.shelf("attachments", Attachment.class);
        this.fileStore = fileStore;
    }

    Letterhead letterhead(String institute) {
        HouseStyle usual = HouseStyle.USUAL;
        return letterheads
                .last(institute)
                .orElseGet(() -> new Letterhead(0, "", "", "", usual.steps(), usual.numbering()));
    }

    Letterhead save(String institute, Letterhead given) {
        requireWhole(Arrays.asList(given.name(), given.certificate(), given.logo(), given.steps(), given.numbering()));
        requireWhole(given.steps());
        HouseStyle style = styleOf(given);
        Letterhead next = new Letterhead(
                given.version() + 1, style.name(), style.certificate(), style.logo(), style.steps(), style.numbering());
        return append(letterheads, institute, letterhead(institute).version(), next.version(), next);
    }

    PackagePlan plan(String project, DesignStage stage) {
        List<String> usual =
                SheetKind.usualFor(stage).stream().map(SheetKind::name).toList();
        return plans.last(project + "/" + stage)
                .orElseGet(() -> new PackagePlan(0, List.of(new PackagePlan.Volume("", usual)), List.of()));
    }

    PackagePlan save(String project, DesignStage stage, PackagePlan given) {
        requireWhole(Arrays.asList(given.volumes(), given.recipients()));
        requireWhole(given.volumes());
        requireWhole(given.recipients());
        require(
                !given.volumes().isEmpty() && given.volumes().size() <= MOST_VOLUMES,
                new Text("应有 1～%s 册", "there must be 1 to %s volumes").with(MOST_VOLUMES));
        require(
                given.recipients().size() <= MOST_RECIPIENTS,
                new Text("收文单位不得多于 %s 个", "there may be at most %s recipients").with(MOST_RECIPIENTS));
        given.recipients().forEach(Arrangements::requireTitle);
        Map<String, SheetChoice> choices = choices(project).stream().collect(Collectors.toMap(SheetChoice::id, c -> c));
        Set<Text> used = new HashSet<>();
        for (PackagePlan.Volume volume : given.volumes()) {
            requireWhole(Arrays.asList(volume.title(), volume.contents()));
            if (!volume.title().isEmpty()) {
                requireTitle(volume.title());
            }
            require(!volume.contents().isEmpty(), new Text("每册至少应有一项内容", "every volume needs some contents"));
            for (String id : volume.contents()) {
                SheetChoice choice = Optional.ofNullable(choices.get(id))
                        .orElseThrow(() -> Refusal.invalid(
                                new Text("没有“%s”这项内容", "there is no content \"%s\"").with(String.valueOf(id))));
                require(used.add(choice.label()), new Text("“%s”出现了两次", "\"%s\" appears twice").with(choice.label()));
            }
        }
        long bound = attachments.ofProject(project).stream()
                .filter(pdf -> given.volumes().stream()
                        .anyMatch(volume -> volume.contents().contains(pdf.id())))
                .mapToLong(pdf -> pdf.file().entry().size())
                .sum();
        require(bound <= MOST_BOUND_BYTES, TOO_LARGE);
        PackagePlan next = new PackagePlan(given.version() + 1, given.volumes(), given.recipients());
        return append(plans, project + "/" + stage, plan(project, stage).version(), next.version(), next);
    }

    /** Every version is kept, under its number, so that of two changes to the same one only the first counts. */
    private static <T> T append(Shelf<T> shelf, String owner, int present, int version, T record) {
        if (version != present + 1 || !shelf.insert(Shelf.id(owner, version), owner, record)) {
            throw Refusal.conflict(new Text("他人已更改此设置，请重新载入", "someone has changed this; load it again"));
        }
        return record;
    }

    List<SheetChoice> choices(String project) {
        return Stream.concat(
                        Arrays.stream(SheetKind.values()).map(kind -> new SheetChoice(kind.name(), kind.label(), null)),
                        attachments.ofProject(project).stream().map(Attachment::choice))
                .toList();
    }

    SheetChoice attach(String project, String title, byte[] content) {
        requireTitle(title);
        int pages = new OutsidePdf(title, content).pages();
        StoredFile file = fileStore.save(project, title + ".pdf", content);
        Attachment attachment = new Attachment("pdf-" + file.id(), title, pages, file);
        attachments.insert(attachment.id(), project, attachment);
        return attachment.choice();
    }

    Binding binding(String institute, String project, DesignStage stage, @Nullable Manifest superseded) {
        List<Binding.Part> parts = plan(project, stage).volumes().stream()
                .map(volume -> new Binding.Part(
                        volume.title(),
                        volume.contents().stream().map(this::content).toList()))
                .toList();
        return new Binding(styleOf(letterhead(institute)), parts, superseded);
    }

    private Content content(String id) {
        return attachments
                .find(id)
                .<Content>map(pdf -> new OutsidePdf(pdf.title(), fileStore.read(pdf.file())))
                .orElseGet(() -> SheetKind.valueOf(id));
    }

    private static HouseStyle styleOf(Letterhead head) {
        return new HouseStyle(head.name(), head.certificate(), head.logo(), head.steps(), head.numbering());
    }

    private static void requireWhole(List<?> fields) {
        require(fields.stream().allMatch(Objects::nonNull), new Text("请求缺少字段", "the request lacks a field"));
    }

    private static void requireTitle(String title) {
        require(
                !title.isBlank() && title.length() <= LONGEST_TITLE,
                new Text("名称应为 1～%s 个字", "a name must have 1 to %s characters").with(LONGEST_TITLE));
    }

    private static void require(boolean met, Text reason) {
        if (!met) {
            throw Refusal.invalid(reason);
        }
    }
}
