package org.groundwork.document.packages;

import java.util.Comparator;
import java.util.List;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.chassis.store.FileStore;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.packages.PackageView;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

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
        return packages.of(membership.require(caller, id).id()).stream()
                .map(StoredPackage::view)
                .sorted(Comparator.comparing(PackageView::number).reversed())
                .toList();
    }

    @GetMapping("/{n}")
    PackageView onePackage(Caller caller, @PathVariable String id, @PathVariable int n) {
        return visible(caller, id, n).view();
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
