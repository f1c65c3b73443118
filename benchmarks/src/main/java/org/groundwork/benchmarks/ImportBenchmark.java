package org.groundwork.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.Intake;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import org.groundwork.intake.SourceFile;

/**
 * Imports 1,000 holes with 20,000 samples, and ten times that, from CSV and from XLSX: reading, joining, checking and
 * the layers' statistics. Each import has a new JVM, whose heap is limited to 512 MB, or for the larger to 1,024 MB.
 * It has only the quick compiler, as the survey service and the {@code survey} command have.
 */
public final class ImportBenchmark {
    private static final int HOLES = 1000;

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2) {
            measure(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
            return;
        }
        System.out.println("format   holes  samples  files MB  wall s   CPU s  peak heap MB");
        for (String format : List.of("csv", "xlsx")) {
            run(format, HOLES, 512);
            run(format, 10 * HOLES, 1024);
        }
    }

    private static void run(String format, int holes, int heap) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("groundwork-import");
        try {
            new MadeUpSurvey(holes).writeTo(folder, format);
            System.out.printf(Locale.ROOT, "%-6s %7d %8d ", format, holes, holes * MadeUpSurvey.SAMPLES);
            System.out.flush();
            int status = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx" + heap + "m",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ImportBenchmark.class.getName(),
                            folder.toString(),
                            String.valueOf(holes))
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException("the import failed");
            }
        } finally {
            for (Path file : files(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }

    /** CPU time is that of the whole process. The peak is the sum of each heap pool's own, and so an upper bound. */
    private static void measure(Path folder, int holes) throws IOException {
        long start = System.nanoTime();
        List<SourceFile> files = new ArrayList<>();
        for (Path file : files(folder)) {
            files.add(SourceFile.read(file, file.toString()));
        }
        Site site = Intake.build(files, ProjectSettings.of("benchmark", "", RoadClass.EXPRESSWAY));
        double wall = (System.nanoTime() - start) / 1e9;
        DesignInput input = site.input();
        if (input == null || input.ground().holes().size() != holes || counted(input) != holes * MadeUpSurvey.SAMPLES) {
            throw new IllegalStateException("the survey was not read in full: " + site.problems());
        }
        long peak = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%9.1f %7.1f %7.1f %13d%n",
                files.stream().mapToLong(file -> file.bytes().length).sum() / 1e6,
                wall,
                ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis()
                        / 1e3,
                peak >> 20);
    }

    private static int counted(DesignInput input) {
        return input.ground().layers().stream()
                .map(layer -> Objects.requireNonNull(layer.parameters().get(SoilParameter.WATER_CONTENT))
                        .statistics())
                .mapToInt(tests -> tests == null ? 0 : tests.count() + tests.rejected())
                .sum();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.sorted().toList();
        }
    }
}
