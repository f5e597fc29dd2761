package org.lincov.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.solve.Degree;
import org.lincov.api.solve.Evidence;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

/** Computes the degrees of benchmarks/degrees.tsv afresh. A cell that is not a whole number is passed over. */
final class KnownDegrees {
    private KnownDegrees() {}

    static boolean run(Lincov lincov, int largest, int seeds, boolean verify) throws IOException {
        int runs = 0;
        int failures = 0;
        for (String line : Files.readAllLines(Program.ROOT.resolve("benchmarks/degrees.tsv"))) {
            List<String> cells = List.of(line.split("\t", -1));
            for (Likelihood likelihood : Likelihood.values()) {
                String cell = cells.get(likelihood == Likelihood.PRIMAL ? 1 : 2);
                boolean wanted = cell.matches("[0-9]{1,9}") && Integer.parseInt(cell) <= largest;
                for (int seed = 1; wanted && seed <= seeds; seed++) {
                    Options options = Options.defaults()
                            .withoutCache()
                            .withVerify(verify)
                            .withContext(Context.defaults().withSeed(seed));
                    Degree degree = lincov.degree(lincov.model(cells.get(0)), likelihood, options);
                    boolean right = degree.count() == Integer.parseInt(cell)
                            && (!verify || degree.evidence() == Evidence.TRACE_TEST);
                    runs++;
                    failures += right ? 0 : 1;
                    Benchmarks.print(
                            "%s %s %s seed %d: %d of %s, %s, %.1f s",
                            right ? "ok  " : "FAIL",
                            cells.get(0),
                            likelihood,
                            seed,
                            degree.count(),
                            cell,
                            degree.evidence(),
                            degree.elapsed().toMillis() / 1e3);
                }
            }
        }
        Benchmarks.print("%d runs, %d failures", runs, failures);
        return runs > 0 && failures == 0;
    }
}
