package org.lincov.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.api.fit.Fit;
import org.lincov.formats.SampleReader;
import org.lincov.host.Lincov;

/** Fits with a mean model and dropout: beside the R package mmrm, and with up to a million subjects. */
final class Trials {
    private static final String BCVA_MEAN = "BCVA_BL + RACE + ARMCD * AVISIT";
    private static final int VISITS = 10;
    private static final double DROPOUT = 0.05;
    private static final int WARM_UP_RUNS = 30;
    private static final int WARM_UP_SUBJECTS = 200_000;
    private static final int STARTS = 3;

    private Trials() {}

    /** Seconds on the clock, and of all threads on a processor. The latter depend less on other load. */
    private record Time(double wall, double processor) {
        static Time of(Runnable work) {
            double before = processorSeconds();
            return new Time(Benchmarks.seconds(work), processorSeconds() - before);
        }

        static Time median(int runs, Supplier<Time> run) {
            List<Time> times = Stream.generate(run).limit(runs).toList();
            return new Time(
                    Benchmarks.median(times.stream().mapToDouble(Time::wall).toArray()),
                    Benchmarks.median(
                            times.stream().mapToDouble(Time::processor).toArray()));
        }

        private static double processorSeconds() {
            return ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toNanos()
                    / 1e9;
        }

        void print(String title, Time other) {
            Benchmarks.print(
                    "%-22s lincov %.3f s (processor %.3f), mmrm %.3f s (%.3f), %.1f times (%.1f)",
                    title,
                    wall,
                    processor,
                    other.wall,
                    other.processor,
                    other.wall / wall,
                    other.processor / processor);
        }
    }

    static void besideMmrm(Lincov lincov) {
        if (!Program.isInstalled("R's mmrm", "Rscript", "-e", "library(mmrm)")) {
            return;
        }
        Path script = Program.WORK.resolve("mmrm_fit.R");
        Path table = Program.WORK.resolve("bcva.csv");
        Program.run("Rscript", script, "write", table);
        SampleReader reader = reader("USUBJID", "AVISIT", "BCVA_CHG", BCVA_MEAN);
        Sample sample = reader.readTable(table);
        Program peer = Program.run("Rscript", script, "warm", table);
        Time other = new Time(peer.number("wall"), peer.number("processor"));
        Benchmarks.print(
                "Log-likelihood: lincov %.6f, mmrm %.6f",
                fit(lincov, sample).inference().orElseThrow().logLikelihood(), peer.number("likelihood"));
        warm(() -> fit(lincov, sample)).print("Warm", other);
        warm(() -> fit(lincov, reader.readTable(table))).print("Warm, from the file", other);
        String options = "fit --model unstructured --reml --no-cache --long USUBJID,AVISIT,BCVA_CHG";
        fromTheShell("'" + Program.launcher() + "' " + options + " --mean '" + BCVA_MEAN + "' --data '" + table + "'")
                .print("From the shell", fromTheShell("Rscript '" + script + "' once '" + table + "'"));
    }

    private static Time warm(Runnable work) {
        Time.median(WARM_UP_RUNS, () -> Time.of(work));
        return Time.median(WARM_UP_RUNS / 2, () -> Time.of(work));
    }

    private static Time fromTheShell(String command) {
        return Time.median(STARTS, () -> {
            Program run = Program.timed("sh", "-c", command);
            return new Time(run.seconds(), run.processorSeconds());
        });
    }

    static void manySubjects(Lincov lincov) throws IOException {
        Path table = Program.WORK.resolve("trial.csv");
        SampleReader reader = reader("patient", "visit", "score", "baseline + visit + visit:arm");
        write(table, WARM_UP_SUBJECTS);
        fit(lincov, reader.readTable(table));
        for (int subjects : new int[] {100_000, 300_000, 1_000_000}) {
            long rows = write(table, subjects);
            Time time = Time.of(() -> fit(lincov, reader.readTable(table)));
            Benchmarks.print(
                    "%,9d subjects, %,9d rows: %5.1f s (processor %5.1f, %.1f us a row), long-lived heap %d MB",
                    subjects, rows, time.wall, time.processor, 1e6 * time.processor / rows, Benchmarks.peakMegabytes());
        }
    }

    private static long write(Path table, int subjects) throws IOException {
        Random random = new Random(1);
        long rows = 0;
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write("patient,arm,baseline,visit,score\n");
            for (int patient = 0; patient < subjects; patient++) {
                int baseline = 20 + random.nextInt(15);
                double level = baseline + 2 * random.nextGaussian();
                String start = "P" + patient + (patient % 2 == 0 ? ",control," : ",drug,") + baseline + ",week";
                int visit = 0;
                do {
                    double score = level - visit * (patient % 2) + 3 * random.nextGaussian();
                    out.write(start + ++visit + "," + Math.round(100 * score) / 100.0 + "\n");
                } while (visit < VISITS && random.nextDouble() >= DROPOUT);
                rows += visit;
            }
        }
        return rows;
    }

    private static SampleReader reader(String id, String time, String value, String mean) {
        return SampleReader.defaults()
                .withLongFormat(id, time, value)
                .withRequest(SampleRequest.defaults().withMean(mean).withReml(true));
    }

    private static Fit fit(Lincov lincov, Sample sample) {
        return lincov.fit(lincov.model("unstructured", sample.variables()), sample);
    }
}
