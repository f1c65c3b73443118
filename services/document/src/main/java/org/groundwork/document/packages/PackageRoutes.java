package org.groundwork.document.packages;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.chassis.store.FileStore;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.packages.FileCheck;
import org.groundwork.contracts.packages.PackageView;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1/projects/{id}/packages")
class PackageRoutes {
    private final Membership membership;
    private final Packages packages;
    private final FileStore fileStore;

    PackageRoutes(Membership membership, Packages packages, FileStore fileStore) {
        this.membership = membership;
        this.packages = packages;
        this.fileStore = fileStore;
    }

    @GetMapping
    List<PackageView> packages(Caller caller, @PathVariable String id) {
        List<StoredPackage> all = packages.of(membership.require(caller, id).id());
        return all.stream()
                .map(stored -> stored.view(all))
                .sorted(Comparator.comparing(PackageView::number).reversed())
                .toList();
    }

    @GetMapping("/{n}")
    PackageView onePackage(Caller caller, @PathVariable String id, @PathVariable int n) {
        return visible(caller, id, n).view(packages.of(id));
    }

    @PostMapping("/{n}/reprint")
    PackageView reprint(Caller caller, @PathVariable String id, @PathVariable int n) {
        String project = membership.require(caller, id).id();
        caller.require(Role.DOCUMENT_CONTROLLER);
        packages.reprint(project, n);
        return packages.get(project, n).view(packages.of(project));
    }

    @PostMapping("/check")
    FileCheck check(Caller caller, @PathVariable String id, @RequestParam("files") MultipartFile file)
            throws IOException {
        return packages.check(membership.require(caller, id).id(), sha256(file));
    }

    /** Streamed, as an archive may be large. */
    private static String sha256(MultipartFile file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(file.getInputStream(), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @GetMapping("/{n}/transmittal")
    ResponseEntity<Resource> transmittal(Caller caller, @PathVariable String id, @PathVariable int n) {
        return fileStore.download(
                Optional.ofNullable(visible(caller, id, n).transmittal()).orElseThrow(Refusal::notFound));
    }

    @GetMapping("/{n}/archive")
    ResponseEntity<Resource> archive(Caller caller, @PathVariable String id, @PathVariable int n) {
        return fileStore.download(visible(caller, id, n).archive());
    }

    @GetMapping("/{n}/files/{*path}")
    ResponseEntity<Resource> file(
            Caller caller, @PathVariable String id, @PathVariable int n, @PathVariable String path) {
        return fileStore.download(visible(caller, id, n).files().stream()
                .filter(file -> path.equals("/" + file.entry().name()))
                .findFirst()
                .orElseThrow(Refusal::notFound));
    }

    private StoredPackage visible(Caller caller, String id, int number) {
        return packages.get(membership.require(caller, id).id(), number);
    }
}
