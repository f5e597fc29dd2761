package org.lincov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.fit.Inference;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.likelihood.WaldStatistics;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.Starts;
import org.lincov.host.Lincov;

/**
 * Fits far beyond homotopy, to five rows a variable that are drawn from the model.
 *
 * @param title names the family
 * @param spec the model
 * @param theta the parameters that the rows are drawn with
 */
record LargeFits(String title, String spec, IntToDoubleFunction theta) {
    private static final int ROWS_A_VARIABLE = 5;
    private static final int REPEATS = 3;

    static void run(Lincov lincov) throws IOException {
        Random random = new Random(1);
        Benchmarks.print(
                "%-9s %9s %10s %9s %10s %7s", "model", "variables", "parameters", "ascent, s", "command, s", "starts");
        for (int n : new int[] {200, 500, 1000}) {
            int edges = Math.min(3 * n, LinearModel.MAX_PARAMETERS - n);
            new LargeFits("Toeplitz", "toeplitz:" + n, a -> Math.pow(0.6, a)).time(lincov);
            new LargeFits("tree", "tree:" + tree(1, n + 1, random) + ";", a -> 0.5 + random.nextDouble()).time(lincov);
            new LargeFits("graph", graph(n, edges, random), a -> a < n ? 1 : 0.12).time(lincov);
        }
    }

    private void time(Lincov lincov) throws IOException {
        LinearModel model = lincov.model(spec);
        int rows = ROWS_A_VARIABLE * model.size();
        Sample sample = draw(lincov, spec, theta, rows);
        double ascent = Benchmarks.median(DoubleStream.generate(() -> Benchmarks.seconds(() -> climb(model, sample)))
                .limit(REPEATS)
                .toArray());
        Path file = Files.write(Program.WORK.resolve("large.csv"), lines(sample));
        Program command = Program.run(
                "env",
                "LINCOV_JAVA_OPTIONS=-Xmx1g",
                Program.launcher(),
                "fit",
                "--model",
                spec,
                "--cov",
                file,
                "--samples",
                rows,
                "--json");
        Benchmarks.print(
                "%-9s %9d %10d %9.2f %10.1f %7.0f",
                title, model.size(), model.dimension(), ascent, command.seconds(), command.number("starts"));
    }

    /** Makes the first ascent of a fit, from the dual estimate, and computes the standard errors of θ and Σ. */
    static void climb(LinearModel model, Sample sample) {
        Context context = Context.defaults().withThreads(1);
        SampleLikelihood likelihood = new SampleLikelihood(model, sample);
        ObjectivePoint end = Ascent.from(Starts.atDualEstimate(likelihood, sample, false, context), false, context)
                .criticalPoints()
                .get(0);
        int[] all = IntStream.range(0, model.dimension()).toArray();
        Inference.builder(end.value())
                .standardErrors(
                        model,
                        WaldStatistics.directions(end, end.information(), all, (double)
                                        sample.size().orElseThrow())
                                .orElseThrow());
    }

    private static List<String> lines(Sample sample) {
        return Stream.concat(
                        Stream.of(sample.variables().stream()
                                .map(name -> '"' + name + '"')
                                .collect(Collectors.joining(","))),
                        Arrays.stream(sample.covariance().toRows())
                                .map(row -> Arrays.stream(row)
                                        .mapToObj(String::valueOf)
                                        .collect(Collectors.joining(","))))
                .toList();
    }

    static Sample draw(Lincov lincov, String spec, IntToDoubleFunction theta, int rows) {
        LinearModel model = lincov.model(spec);
        double[] point =
                IntStream.range(0, model.dimension()).mapToDouble(theta).toArray();
        return Sample.ofRows(
                model.variables(), lincov.simulate(model, point, 1).limit(rows).toArray(double[][]::new));
    }

    private static String tree(int first, int end, Random random) {
        if (end - first == 1) {
            return String.valueOf(first);
        }
        int split = first + 1 + random.nextInt(end - first - 1);
        return "(" + tree(first, split, random) + "," + tree(split, end, random) + ")";
    }

    /** Returns a path through all vertices, with random further edges. */
    static String graph(int vertices, int edges, Random random) {
        Stream<String> path = IntStream.range(1, vertices).mapToObj(v -> v + "-" + (v + 1));
        Stream<String> others = Stream.generate(() -> random.ints(1, vertices + 1)
                .distinct()
                .limit(2)
                .sorted()
                .mapToObj(String::valueOf)
                .collect(Collectors.joining("-")));
        return Stream.concat(path, others).distinct().limit(edges).collect(Collectors.joining(",", "graph:", ""));
    }
}
