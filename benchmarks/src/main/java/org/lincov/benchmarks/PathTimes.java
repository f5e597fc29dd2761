package org.lincov.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.solve.Witness;
import org.lincov.api.track.Tracker;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

/**
 * The warm time of carrying a witness to Wishart matrices on one thread, with rerouting and refinement, for each path.
 */
final class PathTimes {
    private static final List<String> MODELS =
            List.of("generic:5,9", "generic:4,6", "toeplitz:8", "tree:((1,2,3),4,5);");
    private static final Pattern YARDSTICK = Pattern.compile("(?s)degree (\\d+).*ms/fit ([0-9.]+)");
    private static final int PATHS = 20_000;
    private static final int ROUNDS = 4;

    private PathTimes() {}

    static void run(Lincov lincov, Optional<String> yardstick) throws IOException {
        Solver solver = ServiceLoader.load(Solver.class).findFirst().orElseThrow();
        Tracker tracker = ServiceLoader.load(Tracker.class).findFirst().orElseThrow();
        Benchmarks.print("%s", tracker.description());
        for (String spec : MODELS) {
            LinearModel model = lincov.model(spec);
            Witness witness =
                    lincov.degree(model, Likelihood.PRIMAL, Options.defaults()).witness();
            List<Sample> samples = Benchmarks.wishart(model.size(), PATHS / witness.degree());
            SolveRequest request = SolveRequest.of(model, witness, tracker, samples);
            double own = Double.POSITIVE_INFINITY;
            double other = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                own = Math.min(
                        own,
                        1e6
                                * Benchmarks.seconds(() ->
                                        solver.solve(request, Context.defaults().withThreads(1)))
                                / samples.size()
                                / witness.degree());
                other = yardstick.isPresent()
                        ? Math.min(other, microseconds(yardstick.get(), witness, samples))
                        : Double.NaN;
            }
            Benchmarks.print("%-22s lincov %6.1f us   yardstick %6.1f us   ratio %.2f", spec, own, other, own / other);
        }
    }

    /** The yardstick reads n, m, an orthonormal basis and the targets. */
    private static double microseconds(String program, Witness witness, List<Sample> samples) throws IOException {
        Process process = new ProcessBuilder(program).redirectErrorStream(true).start();
        try (PrintWriter in = new PrintWriter(process.getOutputStream(), false, StandardCharsets.US_ASCII)) {
            in.println(witness.basis().get(0).size() + " " + witness.basis().size());
            for (BasisMatrix matrix : witness.basis()) {
                double norm = Math.sqrt(matrix.dot(matrix.toArray()));
                Arrays.stream(matrix.toArray()).forEach(entry -> in.println(entry / norm));
            }
            samples.forEach(
                    sample -> Arrays.stream(sample.covariance().toArray()).forEach(in::println));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        Matcher figures = YARDSTICK.matcher(output);
        if (!figures.find()) {
            throw new IOException("The yardstick printed: " + output);
        }
        return 1000 * Double.parseDouble(figures.group(2)) / Integer.parseInt(figures.group(1));
    }
}
