package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundwork.infra.services.ShortRoad.assertRefused;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.packages.FileCheck;
import org.groundwork.contracts.packages.Letterhead;
import org.groundwork.contracts.packages.PackagePlan;
import org.groundwork.contracts.packages.PackageView;
import org.groundwork.contracts.packages.SheetChoice;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.WholePlatform;
import org.groundwork.intake.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a document team does with packages, through the API. */
@ExtendWith(WholePlatform.class)
class DocumentControlIT {
    @Test
    void aPackageIsArrangedIssuedCheckedAndSuperseded(Installation platform) throws IOException {
        Api designer = platform.as(Role.DESIGNER);
        Api controller = platform.as(Role.DOCUMENT_CONTROLLER);
        Job job = ShortRoad.started(designer);
        String base = job.path() + "/packages";
        job.submit(designer, null, "试验段验证");
        job.decide(platform.as(Role.CHECKER), Activity.CHECK, Action.APPROVE, null);
        job.decide(platform.as(Role.REVIEWER), Activity.REVIEW, Action.APPROVE, null);
        job.decide(platform.as(Role.APPROVER), Activity.APPROVE, Action.APPROVE, null);
        job.task(controller, Activity.ISSUE);
        byte[] usual = controller.get(base + "/1/files/package.pdf").bytes();
        assertThat(check(designer, base, usual).status()).isEqualTo(FileCheck.Status.NOT_ISSUED);

        String outside = controller
                .upload(base + "/contents", List.of(new SourceFile("地质图.pdf", usual)))
                .as(SheetChoice.class)
                .id();
        List<PackagePlan.Volume> volumes = List.of(
                new PackagePlan.Volume("", List.of("SUMMARY", "DESIGN_TABLE")),
                new PackagePlan.Volume("附件", List.of(outside)));
        controller
                .put(base + "/plans/PRELIMINARY", new PackagePlan(0, volumes, List.of("建设单位")))
                .orThrow();
        Letterhead before = controller.get(base + "/letterhead").as(Letterhead.class);
        controller
                .put(base + "/letterhead", letterhead(before, before.version(), "某某院", "RJ-{nn}"))
                .orThrow();
        assertRefused(designer.post(base + "/1/reprint", null), 403, "forbidden");
        PackageView arranged = controller.post(base + "/1/reprint", null).as(PackageView.class);
        // The letterhead is the whole institute's, which other tests share.
        controller
                .put(base + "/letterhead", letterhead(before, before.version() + 1, before.name(), before.numbering()))
                .orThrow();
        assertThat(arranged.sheets())
                .extracting(sheet -> sheet.volume() + " " + sheet.number() + " " + sheet.title())
                .containsSubsequence("1 RJ-02 软土地基处理工程数量汇总表", "1 RJ-03 软土地基处理设计表", "2 RJ-04 地质图");

        job.decide(controller, Activity.ISSUE, Action.ISSUE, null);
        job.settled(designer);
        byte[] issued = designer.get(base + "/1/files/package.pdf").bytes();
        assertRefused(controller.post(base + "/1/reprint", null), 409, "conflict");
        assertThat(check(designer, base, issued).status()).isEqualTo(FileCheck.Status.ISSUED);
        assertThat(check(designer, base, usual).status()).isEqualTo(FileCheck.Status.UNKNOWN);
        assertThat(text(designer.get(base + "/1/transmittal").bytes()))
                .contains("某某院", "建设单位", arranged.archive().sha256());

        Job next = new Job(job.project(), DesignStage.CONSTRUCTION_DRAWINGS);
        designer.upload(job.path() + "/files", List.of(ShortRoad.route(3))).orThrow();
        next.start(designer);
        ShortRoad.issue(platform, next);
        PackageView second = designer.get(base + "/2").as(PackageView.class);
        assertThat(second.supersedes()).isEqualTo(1);
        assertThat(second.sheets())
                .extracting(sheet -> sheet.title() + " " + sheet.change())
                .contains("软土地基处理设计表 CHANGED", "设计说明 ADDED");
        assertThat(check(designer, base, issued))
                .extracting(FileCheck::status, FileCheck::supersededBy)
                .containsExactly(FileCheck.Status.SUPERSEDED, 2);
        assertThat(designer.get(base + "/1/files/package.pdf").bytes()).isEqualTo(issued);
    }

    @Test
    void aBadOrStaleArrangementIsRefused(Installation platform) {
        Api designer = platform.as(Role.DESIGNER);
        Api controller = platform.as(Role.DOCUMENT_CONTROLLER);
        String base = ShortRoad.create(designer).path() + "/packages";
        String plan = base + "/plans/PRELIMINARY";

        assertRefused(designer.put(plan, plan("NOTES")), 403, "forbidden");
        assertRefused(controller.put(plan, plan("NOTES", "NOTES")), 422, "invalid");
        assertRefused(controller.put(plan, plan("pdf-0")), 422, "invalid");
        assertRefused(controller.put(plan, Map.of("version", 0)), 422, "invalid");
        assertRefused(controller.upload(base + "/contents", List.of(ShortRoad.route(3))), 422, "invalid");
        Letterhead head = controller.get(base + "/letterhead").as(Letterhead.class);
        assertRefused(
                controller.put(base + "/letterhead", letterhead(head, head.version(), "", "a/{n}")), 422, "invalid");
        controller.put(plan, plan("NOTES")).orThrow();
        assertRefused(controller.put(plan, plan("PROFILE")), 409, "conflict");
        assertRefused(platform.newUser("example", Role.DOCUMENT_CONTROLLER).get(plan), 404, "not-found");
    }

    private static PackagePlan plan(String... contents) {
        return new PackagePlan(0, List.of(new PackagePlan.Volume("", List.of(contents))), List.of());
    }

    private static Letterhead letterhead(Letterhead like, int version, String name, String numbering) {
        return new Letterhead(version, name, like.certificate(), like.logo(), like.steps(), numbering);
    }

    private static FileCheck check(Api user, String base, byte[] file) {
        return user.upload(base + "/check", List.of(new SourceFile("收到的.pdf", file)))
                .as(FileCheck.class);
    }

    private static String text(byte[] file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
        }
    }
}
