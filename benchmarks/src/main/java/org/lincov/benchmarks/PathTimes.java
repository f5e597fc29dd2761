package org.lincov.benchmarks;

import java.util.List;
import java.util.ServiceLoader;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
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
    private static final List<String> MODELS = List.of(
            "generic:5,9",
            "generic:6,7",
            "toeplitz:10",
            "tree:(((1,2,3),4),5,(6,7));",
            "tree:(((1,2),(3,4)),((5,6),7));");
    private static final int PATHS = 15_000;
    private static final int ROUNDS = 3;

    private PathTimes() {}

    static void run(Lincov lincov) {
        Solver solver = ServiceLoader.load(Solver.class).findFirst().orElseThrow();
        Tracker tracker = ServiceLoader.load(Tracker.class).findFirst().orElseThrow();
        Benchmarks.print("Time per path on Java %s: %s", Runtime.version().feature(), tracker.description());
        for (String spec : MODELS) {
            LinearModel model = lincov.model(spec);
            Witness witness =
                    lincov.degree(model, Likelihood.PRIMAL, Options.defaults()).witness();
            List<Sample> samples = Benchmarks.wishart(model.size(), PATHS / witness.degree());
            SolveRequest request = SolveRequest.of(model, witness, tracker, samples);
            double best = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                best = Math.min(
                        best,
                        Benchmarks.processorSeconds(
                                () -> solver.solve(request, Context.defaults().withThreads(1))));
            }
            Benchmarks.print("%-32s %6.1f us", spec, 1e6 * best / samples.size() / witness.degree());
        }
    }
}
