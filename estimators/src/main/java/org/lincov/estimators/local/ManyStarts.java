package org.lincov.estimators.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.Context;
import org.lincov.api.Parallel;
import org.lincov.api.Sample;
import org.lincov.estimators.likelihood.ModelAlgebra;
import org.lincov.estimators.likelihood.Objective;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.math.Dense;

/**
 * Climbs from many starts. Each is the dual estimate for a random distortion of S.
 *
 * <p>A likelihood has rival maxima where the model can shrink to S along different nearly null directions, and their
 * basins lie near the boundary of the cone, which uniform starts seldom reach. Distorting S by a Wishart matrix of low
 * rank pushes the start towards a random part of that boundary, but one that the data favours.
 */
public final class ManyStarts {
    private static final int MOST_STARTS = 400;
    private static final int FEWEST_STARTS = 2;
    private static final int MOST_QUICK_STARTS = 40;

    /** A model whose Newton step takes this many operations can afford just one start, which takes seconds. */
    private static final double LARGEST_STEP = 3e9;

    /** The quick starts together cost about one start whose steps take this many operations. */
    private static final double QUICK_WORK = 1e6;

    /** Below this many operations in a step, starting threads gains nothing. */
    private static final double PARALLEL_WORK = 1e4;

    /** How many starts are shared out at a time. The ends of all of them are in memory together. */
    private static final int BATCH = 32;

    /** The distortion's smallest eigenvalue is drawn between 1 and 10 to the minus this. */
    private static final double DECADES = 3;

    private ManyStarts() {}

    /**
     * Returns how many starts a fit without a proof makes. A step costs n³, and the power 2/3 makes the count fall as
     * 1/n², so the time of all starts together grows only as n.
     */
    public static int count(ModelAlgebra algebra) {
        double affordable = Math.pow(LARGEST_STEP / algebra.workOfStep(), 2.0 / 3);
        return (int) Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, affordable));
    }

    /** Returns how many of them take no noticeable time. */
    public static int quickCount(ModelAlgebra algebra) {
        return (int) Math.min(MOST_QUICK_STARTS, QUICK_WORK / algebra.workOfStep());
    }

    /** Returns the ascents from the first starts, as a lazy stream. */
    public static Stream<Ascent> climb(
            Objective primal, Sample sample, boolean nonnegative, int count, Context context) {
        return distortions(sample, count, context).flatMap(start -> start.climb(primal, nonnegative, context).stream());
    }

    /**
     * Returns the ascents from one start up to but not including another, in the order of the starts.
     *
     * @param check sees each ascent as soon as it ends, on any thread, and ends the search if it throws
     */
    public static Stream<Ascent> climbInParallel(
            SampleLikelihood primal, boolean nonnegative, int from, int to, Context context, Consumer<Ascent> check) {
        // This context never stops, so that a batch keeps the ascents that ended before the time limit.
        Context workers =
                Context.defaults().withThreads(primal.algebra().workOfStep() < PARALLEL_WORK ? 1 : context.threads());
        Iterator<Distortion> starts =
                distortions(primal.sample(), to, context).skip(from).iterator();
        return Stream.generate(() -> nextBatch(starts))
                .takeWhile(batch -> !batch.isEmpty())
                .flatMap(batch -> Parallel.<Distortion, Optional<Ascent>>map(batch, workers, own -> start -> {
                            Optional<Ascent> end =
                                    start.climb(primal, nonnegative, context.withCancellation(own::shouldStop));
                            end.ifPresent(check);
                            return end;
                        })
                        .orElseThrow()
                        .stream())
                .flatMap(Optional::stream);
    }

    private static List<Distortion> nextBatch(Iterator<Distortion> starts) {
        List<Distortion> batch = new ArrayList<>();
        while (batch.size() < BATCH && starts.hasNext()) {
            batch.add(starts.next());
        }
        return batch;
    }

    private static Stream<Distortion> distortions(Sample sample, int count, Context context) {
        if (count == 0 || context.shouldStop()) {
            return Stream.empty();
        }
        Random random = new Random(new SplittableRandom(context.seed()).nextLong());
        List<DMatrixRMaj> roots = Stream.of(Starts.invertible(sample), Starts.variances(sample))
                .flatMap(matrix -> Dense.cholesky(matrix).map(Dense::lowerFactor).stream())
                .toList();
        return IntStream.range(0, count).takeWhile(i -> !context.shouldStop()).mapToObj(i -> {
            // Every third start ignores the correlations of S.
            return Distortion.draw(
                    "start " + (i + 1) + " of " + count, roots.get(i % 3 == 2 ? roots.size() - 1 : 0), random);
        });
    }

    /** The matrix R (FFᵀ / rank + floor · I) Rᵀ, for a root R of S and a Gaussian F of that rank. */
    private record Distortion(String label, DMatrixRMaj root, DMatrixRMaj factor, double floor) {
        static Distortion draw(String label, DMatrixRMaj root, Random random) {
            int n = root.numRows;
            int rank = Math.max(1, n - 1 - random.nextInt(2) * random.nextInt(n));
            DMatrixRMaj factor = new DMatrixRMaj(n, rank);
            Arrays.setAll(factor.data, i -> random.nextGaussian());
            return new Distortion(label, root, factor, Math.pow(10, -DECADES * random.nextDouble()));
        }

        Optional<Ascent> climb(Objective primal, boolean nonnegative, Context context) {
            if (context.shouldStop()) {
                return Optional.empty();
            }
            context.progress("local search, " + label);
            DMatrixRMaj inner = Dense.add(
                    1.0 / factor.numCols,
                    Dense.gram(Dense.transpose(factor)),
                    floor,
                    CommonOps_DDRM.identity(root.numRows));
            return Starts.toward(primal, Dense.congruence(root, inner), nonnegative, context)
                    .map(start -> Ascent.from(start, nonnegative, context));
        }
    }
}
