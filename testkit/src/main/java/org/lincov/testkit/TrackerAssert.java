package org.lincov.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Tracker;
import org.lincov.api.track.Waypoint;

/** The contract of a {@link Tracker}, for requests in which only the data moves. */
public final class TrackerAssert extends AbstractAssert<TrackerAssert, Tracker> {
    /** More than any vector has lanes, and no multiple of their number. */
    private static final int PATHS = 19;

    private static final int ROWS = 200;
    private static final LinearModel MODEL = Reference.toeplitz(4);
    private static final SymmetricMatrix IDENTITY = SymmetricMatrix.of(4, (i, j) -> i == j ? 1 : 0);

    TrackerAssert(Tracker tracker) {
        super(tracker, TrackerAssert.class);
    }

    /**
     * Checks, for both likelihoods, that easy paths through complex data arrive at their own solutions, in order,
     * whatever the batch and the threads; that a path without an end is not reported as reached; and that the tracker
     * stops when told to.
     */
    public TrackerAssert keepsContract() {
        isNotNull();
        Reference.checkIdentity(actual);
        Arrays.stream(Likelihood.values()).forEach(this::check);
        return this;
    }

    private void check(Likelihood likelihood) {
        Random random = new Random(1);
        List<SymmetricMatrix> targets = Stream.generate(
                        () -> Reference.sample(MODEL.variables(), ROWS, random).covariance())
                .limit(PATHS)
                .toList();
        // Σ = I solves both systems for the data I.
        ComplexVector start = ComplexVector.ofReal(MODEL.project(IDENTITY));
        TrackRequest outward = TrackRequest.of(
                likelihood,
                MODEL.basis(),
                targets.stream()
                        .map(target -> PathStart.of(start, at(IDENTITY, 0), at(target, 0.5)))
                        .toList());
        assertThat(actual.accepts(outward))
                .as("accepts a request in which only the data moves")
                .isTrue();
        List<ComplexVector> halfway = ends(outward, 2);
        List<ComplexVector> ends = ends(
                outward.withPaths(IntStream.range(0, PATHS)
                        .mapToObj(i -> PathStart.of(halfway.get(i), at(targets.get(i), 0.5), at(targets.get(i), 0)))
                        .toList()),
                2);
        for (int i = 0; i < PATHS; i++) {
            assertThat(ends.get(i).distance(ends.get(i).conjugate()))
                    .as("the imaginary part at real data")
                    .isLessThan(Reference.CRITICAL);
            assertThat(Reference.residual(
                            MODEL, likelihood, MODEL.sigma(ends.get(i).realParts()), targets.get(i)))
                    .as("the %s equations at the end of path %d", likelihood, i)
                    .isLessThan(Reference.CRITICAL);
        }
        assertThat(ends(outward.withPaths(outward.paths().subList(1, PATHS)), 1))
                .as("the ends in another batch, on one thread")
                .isEqualTo(halfway.subList(1, PATHS));
        assertThat(actual.track(outward.withPaths(List.of()), Context.defaults()))
                .as("the ends of no paths")
                .isEmpty();
        assertThat(actual.track(outward, Context.defaults().withCancellation(() -> true)))
                .as("the ends once told to stop")
                .hasSize(PATHS)
                .allMatch(end -> end.status() == PathEnd.Status.STOPPED);
        PathStart endless = PathStart.of(
                start, at(IDENTITY, 0), Waypoint.of(ComplexVector.ofReal(new double[IDENTITY.toArray().length])));
        assertThat(actual.track(outward.withPaths(List.of(endless)), Context.defaults()))
                .as("the end at zero data, where there is no solution")
                .hasSize(1)
                .noneMatch(PathEnd::isReached);
    }

    private List<ComplexVector> ends(TrackRequest request, int threads) {
        List<PathEnd> ends = actual.track(request, Context.defaults().withThreads(threads));
        assertThat(ends)
                .as("the ends of easy paths")
                .hasSameSizeAs(request.paths())
                .allMatch(PathEnd::isReached, "reached");
        return ends.stream().map(PathEnd::point).toList();
    }

    /** Returns the waypoint with the data A + i · imaginary · I. */
    private static Waypoint at(SymmetricMatrix real, double imaginary) {
        double[] entries = real.toArray();
        double[] identity = IDENTITY.toArray();
        return Waypoint.of(ComplexVector.ofParts(IntStream.range(0, 2 * entries.length)
                .mapToDouble(i -> i % 2 == 0 ? entries[i / 2] : imaginary * identity[i / 2])
                .toArray()));
    }
}
