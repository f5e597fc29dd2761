package org.lincov.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Sample;
import org.lincov.api.fit.Fit;
import org.lincov.api.model.LinearModel;
import org.lincov.formats.SampleReader;
import org.lincov.host.Lincov;

/** Default fits beside those of R packages, which find one local maximum. */
final class LocalFitTimes {
    private static final int STARTS = 7;
    private static final int ROWS = 1000;

    private final Lincov lincov;
    private final List<String> packages;

    private LocalFitTimes(Lincov lincov) {
        this.lincov = lincov;
        packages = Stream.of("lavaan", "nlme", "ggm")
                .filter(name -> Program.isInstalled("R's " + name, "Rscript", "-e", "library(" + name + ")"))
                .toList();
    }

    static void run(Lincov lincov) throws IOException {
        LocalFitTimes times = new LocalFitTimes(lincov);
        times.fromTheShell();
        Sample dental = SampleReader.defaults().readTable(Program.ROOT.resolve("examples/data/dental.csv"));
        times.warm("dental, Toeplitz", "toeplitz", dental, List.of("lavaan", "nlme"));
        times.warm("dental, compound symmetry", "compound-symmetry", dental, List.of("lavaan", "nlme"));
        Sample series = LargeFits.draw(lincov, "toeplitz:24", a -> Math.pow(0.6, a), ROWS);
        times.warm("Toeplitz, 24 variables", "toeplitz:24", series, List.of("lavaan"));
        String graph = LargeFits.graph(100, 300, new Random(1));
        Sample network = LargeFits.draw(lincov, graph, a -> a < 100 ? 1 : 0.15, ROWS);
        times.warm("graph, 100 variables", graph, network, List.of("ggm"));
    }

    private void fromTheShell() {
        Path table = Program.ROOT.resolve("examples/data/dental.csv");
        double own = medianSeconds(Program.launcher(), "fit", "--model", "toeplitz", "--data", table, "--no-cache");
        for (String name : packages.stream().filter(name -> !name.equals("ggm")).toList()) {
            double other = medianSeconds("Rscript", Program.WORK.resolve("readme_fit.R"), name, table);
            Benchmarks.print(
                    "README's fit from the shell: lincov %.2f s, %s %.2f s, %.2f times", own, name, other, other / own);
        }
    }

    private static double medianSeconds(Object... command) {
        return Benchmarks.median(
                DoubleStream.generate(() -> Program.run(command).seconds())
                        .limit(STARTS)
                        .toArray());
    }

    private void warm(String title, String spec, Sample sample, List<String> able) throws IOException {
        LinearModel model = lincov.model(spec, sample.variables());
        Fit fit = lincov.fit(model, sample);
        double own = Benchmarks.warmSeconds(() -> lincov.fit(model, sample));
        Benchmarks.print(
                "%-24s lincov %8.3f ms, objective %.6f, %s", title, 1e3 * own, fit.objective(), fit.guarantee());
        long rows = sample.size().orElseThrow();
        Path covariance = write("covariance.txt", sample.covariance().toArray());
        Path pattern = write("pattern.txt", pattern(model));
        for (String name : able.stream().filter(packages::contains).toList()) {
            try {
                Program other = Program.run(
                        "Rscript", Program.WORK.resolve("warm_fit.R"), name, spec, rows, covariance, pattern);
                double seconds = other.number("seconds");
                Benchmarks.print(
                        "%31s %8.3f ms, objective %.6f, %.1f times",
                        name, 1e3 * seconds, other.number("objective"), seconds / own);
            } catch (UncheckedIOException e) {
                Benchmarks.print("%31s failed", name);
            }
        }
    }

    /** Numbers the distinct entries of a member with random parameters from 1, and leaves its zeros at 0. */
    private static double[] pattern(LinearModel model) {
        double[] entries =
                model.sigma(new Random(1).doubles(model.dimension()).toArray()).toArray();
        List<Double> distinct = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(entries))
                .boxed()
                .distinct()
                .toList();
        return Arrays.stream(entries).map(distinct::indexOf).toArray();
    }

    private static Path write(String name, double[] matrix) throws IOException {
        int n = (int) Math.sqrt(matrix.length);
        return Files.writeString(
                Program.WORK.resolve(name),
                IntStream.range(0, n * n)
                        .mapToObj(cell -> matrix[cell] + (cell % n == n - 1 ? "\n" : " "))
                        .collect(Collectors.joining()));
    }
}
