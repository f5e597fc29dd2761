package org.lincov.benchmarks;

import java.util.List;

/** Whole counts from the shell on two threads, with nothing cached. */
final class Counts {
    private static final List<String> MODELS = List.of(
            "tree:((1,2,3),4,5);",
            "toeplitz:10",
            "toeplitz:12",
            "toeplitz:13",
            "toeplitz:13 --certify",
            "toeplitz:14",
            "generic:5,9",
            "generic:6,7",
            "generic:6,8");

    private Counts() {}

    /** Each job is a spec, which options of {@code lincov degree} may follow after a space. */
    static void run(List<String> chosen) {
        for (String job : chosen.isEmpty() ? MODELS : chosen) {
            Program count = Program.degree(job, 2);
            Benchmarks.print(
                    "%-32s degree %6.0f, %7.0f paths, %6.1f s (processor %6.1f)",
                    job, count.number("degree"), count.number("paths"), count.seconds(), count.processorSeconds());
        }
    }
}
