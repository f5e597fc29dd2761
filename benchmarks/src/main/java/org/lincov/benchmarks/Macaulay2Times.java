package org.lincov.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.solve.Witness;
import org.lincov.api.track.Tracker;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

/** Degrees and all critical points beside Macaulay2, on the same subspaces and Wishart matrices. */
final class Macaulay2Times {
    private static final List<String> MODELS = List.of(
            "toeplitz:3", "toeplitz:5", "graph:1-2,2-3,3-4,1-4", "tree:((1,2,3),4,5);", "generic:4,6", "generic:5,9");
    /** From this degree on Macaulay2 gets fewer matrices, and its default number of edges, which then suffices. */
    private static final int LARGE_DEGREE = 1000;

    private Macaulay2Times() {}

    static void run(Lincov lincov, List<String> chosen) throws IOException {
        if (Program.isInstalled("Macaulay2", "M2", "--version")) {
            for (String spec : chosen.isEmpty() ? MODELS : chosen) {
                compare(lincov, spec);
            }
        }
    }

    private static void compare(Lincov lincov, String spec) throws IOException {
        LinearModel model = lincov.model(spec);
        Options options = Options.defaults().withContext(Context.defaults().withThreads(1));
        Witness witness = lincov.degree(model, Likelihood.PRIMAL, options).witness();
        boolean large = witness.degree() >= LARGE_DEGREE;
        List<Sample> samples = Benchmarks.wishart(model.size(), large ? 3 : 64);
        Program other = macaulay2(witness.basis(), samples, large ? 4 : 6);

        Program own = Program.degree(spec, 2);
        Benchmarks.print(
                "%s%n  degree, whole process: lincov %.0f in %.2f s (processor %.2f), Macaulay2 %.0f in %.1f s",
                spec,
                own.number("degree"),
                own.seconds(),
                own.processorSeconds(),
                other.number("solutions"),
                other.number("counting"));

        Solver solver = ServiceLoader.load(Solver.class).findFirst().orElseThrow();
        Tracker tracker = ServiceLoader.load(Tracker.class).findFirst().orElseThrow();
        SolveRequest request = SolveRequest.of(model, witness, tracker, samples);
        double solving =
                Benchmarks.warmProcessorSeconds(() -> solver.solve(request, options.context())) / samples.size();
        double classifying = Benchmarks.warmProcessorSeconds(() -> lincov.criticalPointsOfAll(model, samples, options))
                / samples.size();
        List<String[]> fits = other.output()
                .lines()
                .filter(line -> line.startsWith("fit "))
                .map(line -> line.split(" "))
                .toList();
        double seconds = Benchmarks.median(
                fits.stream().mapToDouble(fit -> Double.parseDouble(fit[1])).toArray());
        Benchmarks.print(
                "  a fit: lincov %.3f ms (%d complete), Macaulay2 %.1f ms (%d complete), %.1f times;"
                        + " with classifying and the cross-check %.1f times",
                1e3 * solving,
                solver.solve(request, options.context()).stream()
                        .filter(Solutions::isComplete)
                        .count(),
                1e3 * seconds,
                fits.stream()
                        .filter(fit -> Integer.parseInt(fit[2]) == witness.degree())
                        .count(),
                seconds / solving,
                seconds / classifying);
    }

    /** Macaulay2 gets the solver's orthogonal basis, since the model's own may be worse conditioned. */
    private static Program macaulay2(List<BasisMatrix> basis, List<Sample> samples, int edges) throws IOException {
        String input = "basisMatrices = " + list(basis.stream().map(matrix -> matrix(matrix.toArray())))
                + "\nsamples = "
                + list(samples.stream().map(sample -> matrix(sample.covariance().toArray())))
                + "\nedgeCount = " + edges + "\n";
        Path file = Files.writeString(Program.WORK.resolve("input.m2"), input);
        return Program.run("M2", "--script", Program.WORK.resolve("critical_points.m2"), file);
    }

    private static String matrix(double[] entries) {
        int n = (int) Math.sqrt(entries.length);
        Stream<String> rows = IntStream.range(0, n)
                .mapToObj(i -> list(Arrays.stream(entries, i * n, (i + 1) * n)
                        .mapToObj(entry -> BigDecimal.valueOf(entry).toPlainString())));
        return "matrix(RR, " + list(rows) + ")";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "{", "}"));
    }
}
