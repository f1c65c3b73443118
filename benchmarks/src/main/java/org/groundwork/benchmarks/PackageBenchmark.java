package org.groundwork.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.reports.DocumentPackage;
import org.groundwork.reports.OutsidePdf;
import org.groundwork.reports.PackagePrinter;
import org.groundwork.reports.PackageSource;
import org.groundwork.workflows.SelectionTables;

/**
 * Prints the whole package of a made-up route, with its PDFs, workbook, DXF, SVG and ZIP, for the first time in a JVM.
 * The argument is the route's length in km (8). Designing it is not timed.
 */
public final class PackageBenchmark {
    private PackageBenchmark() {}

    public static void main(String[] arguments) {
        DesignInput input = RouteBenchmark.route(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8);
        Design design = new RouteDesigner(input).design(SelectionTables.load(), Progress.NONE);
        PackageSource source = new PackageSource(
                "虚构高速公路",
                "示例设计院",
                DesignStage.CONSTRUCTION_DRAWINGS,
                1,
                "",
                input,
                design,
                List.of(),
                Map.of(),
                LocalDate.of(2026, 1, 1),
                true);
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();

        DocumentPackage printed = PackagePrinter.print(source);
        int zip = printed.zip().length;

        double seconds = (System.nanoTime() - start) / 1e9;
        double cpuSeconds = (system.getProcessCpuTime() - cpu) / 1e9;
        long heap =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        int sheets = pages(printed, "package.pdf");
        int book = pages(printed, "calculations.pdf");
        System.out.printf(
                Locale.ROOT,
                "%d A3 pages (%d of sheets, %d of the book), %d files, ZIP %.1f MB: %.1f s (%.1f s of CPU), heap at most %d MB%n",
                sheets + book,
                sheets,
                book,
                printed.files().size(),
                zip / 1e6,
                seconds,
                cpuSeconds,
                heap >> 20);
    }

    private static int pages(DocumentPackage printed, String path) {
        return new OutsidePdf(path, Objects.requireNonNull(printed.files().get(path))).pages();
    }
}
