package org.lincov.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.track.Tracker;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

/** All critical points on one thread, beside Macaulay2 on the same subspace and the same matrices. */
final class Macaulay2Times {
    private static final String LARGE = "generic:5,9";
    private static final List<String> MODELS =
            List.of("toeplitz:3", "toeplitz:5", "graph:1-2,2-3,3-4,1-4", "tree:((1,2,3),4,5);", "generic:4,6", LARGE);
    private static final int CPU_LIMIT_SECONDS = 900;

    private Macaulay2Times() {}

    static void run(Lincov lincov, Path peers) {
        if (!Program.isInstalled("Macaulay2", "M2", "--version")
                || !Program.isInstalled("run-peers", "python3", peers.resolve("run-peers"), "--help")) {
            return;
        }
        // The start solutions of this run also serve the fits below.
        Program other = peer(peers, "m2", "degree", LARGE, lincov.model(LARGE), List.of());
        for (int threads = 1; threads <= 2; threads++) {
            Program own = Program.degree(LARGE, threads);
            Benchmarks.print(
                    "%s, whole process: lincov %.0f in %.2f s, --threads %d; Macaulay2 %.0f in %.1f s; %.1f times",
                    LARGE,
                    own.number("degree"),
                    own.seconds(),
                    threads,
                    other.number("solutions"),
                    other.number("cpu_total"),
                    other.number("cpu_total") / own.seconds());
        }
        MODELS.forEach(spec -> fits(lincov, peers, spec));
    }

    private static void fits(Lincov lincov, Path peers, String spec) {
        LinearModel model = lincov.model(spec);
        List<Sample> samples = Benchmarks.wishart(model.size(), spec.equals(LARGE) ? 3 : 64);
        Options options = Options.defaults().withContext(Context.defaults().withThreads(1));
        Solver solver = ServiceLoader.load(Solver.class).findFirst().orElseThrow();
        SolveRequest request = SolveRequest.of(
                model,
                lincov.degree(model, Likelihood.PRIMAL, options).witness(),
                ServiceLoader.load(Tracker.class).findFirst().orElseThrow(),
                samples);
        double solving = Benchmarks.warmSeconds(() -> solver.solve(request, options.context())) / samples.size();
        double classifying =
                Benchmarks.warmSeconds(() -> lincov.criticalPointsOfAll(model, samples, options)) / samples.size();
        long complete = solver.solve(request, options.context()).stream()
                .filter(Solutions::isComplete)
                .count();
        Program other = peer(peers, "m2-jit", "fit", spec, model, samples);
        double seconds = other.number("cpu_per_fit");
        Benchmarks.print(
                "%-22s lincov %7.3f ms (%d complete)   Macaulay2 %7.1f ms (%.0f complete)   %5.1f times;"
                        + " with classifying and the cross-check %7.3f ms, %5.1f times",
                spec,
                1e3 * solving,
                complete,
                1e3 * seconds,
                other.number("complete_fits"),
                seconds / solving,
                1e3 * classifying,
                seconds / classifying);
    }

    private static Program peer(
            Path peers, String peer, String job, String spec, LinearModel model, List<Sample> samples) {
        // For other families the script's own basis spans the same subspace, and is sparser.
        Stream<double[]> basis = model.basis().stream()
                .filter(matrix -> spec.startsWith("generic"))
                .map(BasisMatrix::toArray);
        String input = "{\"basis\": " + json(basis) + ", \"targets\": "
                + json(samples.stream().map(sample -> sample.covariance().toArray())) + "}";
        return Program.run(
                Map.of(),
                input,
                "python3",
                "-B",
                Program.WORK.resolve("same_input.py"),
                peers.resolve("run-peers"),
                peer,
                job,
                spec,
                "--fits",
                samples.size(),
                "--edges",
                spec.equals(LARGE) ? 4 : 6,
                "--limit",
                CPU_LIMIT_SECONDS,
                "--dir",
                Program.WORK.resolve("m2"));
    }

    private static String json(Stream<double[]> matrices) {
        return matrices.map(Arrays::toString).collect(Collectors.joining(", ", "[", "]"));
    }
}
