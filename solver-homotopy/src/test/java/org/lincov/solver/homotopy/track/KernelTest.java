package org.lincov.solver.homotopy.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Witness;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.Models;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.KernelChoice;
import org.lincov.solver.homotopy.kernel.PlainKernel;

class KernelTest {
    private static TrackRequest request(LinearModel model, Likelihood likelihood) {
        Witness witness = Models.witness(model, likelihood);
        return TrackRequest.of(
                likelihood,
                witness.basis(),
                IntStream.range(0, 3)
                        .boxed()
                        .flatMap(seed -> witness.solutions().stream()
                                .map(theta -> PathStart.of(
                                        theta,
                                        Waypoint.of(witness.data()),
                                        Waypoint.of(Models.randomData(model.size(), seed)))))
                        .toList());
    }

    /** A sparse basis, two blocks of odd and even size, and a dense basis: each has its own way to H. */
    private static List<TrackRequest> requests(Likelihood likelihood) {
        return Stream.of(Models.chain(true), Models.toeplitz(5), Models.generic(4, 3))
                .map(model -> request(model, likelihood))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void vectorAndPlainKernelsGiveTheSameBits(Likelihood likelihood) {
        Kernel vector = KernelChoice.fastest().kernel();
        assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorKernel");
        requests(likelihood)
                .forEach(request -> assertSameBits(new PlainKernel(), vector, StepSettings.DOUBLE, request));
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void vectorAndPlainKernelsGiveTheSameBitsInDoubleDouble(Likelihood likelihood) {
        Kernel vector = KernelChoice.fastest().doubleDouble();
        assumeTrue(vector.lanes() > 1, "The processor has no fused multiply-add.");
        for (TrackRequest request : requests(likelihood)) {
            TrackRequest few = request.withPaths(request.paths().subList(0, vector.lanes() + 1));
            assertSameBits(new DoubleDoubleKernel(), vector, StepSettings.DOUBLE_DOUBLE, few);
        }
    }

    /** Also changes the kernel in the middle of a batch, as the end of its warm-up does. */
    private static void assertSameBits(Kernel plain, Kernel vector, StepSettings settings, TrackRequest request) {
        BasisMaps maps = BasisMaps.of(request);
        List<PathEnd> expected = LaneTracker.track(
                () -> plain, maps, settings, request, Context.defaults().withThreads(1));
        assertThat(expected).allMatch(PathEnd::isReached);
        for (int plainAnswers : new int[] {0, 5}) {
            AtomicInteger asked = new AtomicInteger();
            Supplier<Kernel> kernels = () -> asked.getAndIncrement() < plainAnswers ? plain : vector;
            assertThat(LaneTracker.track(kernels, maps, settings, request, Context.defaults()))
                    .usingRecursiveComparison()
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void theBlocksOfAToeplitzModelGiveTheEndsOfTheWholeMatrix(Likelihood likelihood) {
        for (int n = 3; n <= 6; n++) {
            Witness witness = Models.witness(Models.toeplitz(n), likelihood);
            Waypoint end = Waypoint.of(Models.randomData(n, 1));
            TrackRequest request = TrackRequest.of(
                    likelihood,
                    witness.basis(),
                    witness.solutions().stream()
                            .map(theta -> PathStart.of(theta, Waypoint.of(witness.data()), end))
                            .toList());
            assertThat(BasisMaps.of(request).shape.blocks()).isEqualTo(2);
            List<PathEnd> folded = Refiner.trackInDoubleDouble(request, BasisMaps.of(request), Context.defaults());
            List<PathEnd> whole = Refiner.trackInDoubleDouble(request, BasisMaps.unsplit(request), Context.defaults());
            assertThat(folded).zipSatisfy(whole, (own, expected) -> {
                assertThat(own.isReached()).isTrue();
                assertThat(own.point().distance(expected.point()))
                        .isLessThan(1e-8 * expected.point().norm());
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void doubleDoubleFollowsTheSamePaths(Likelihood likelihood) {
        TrackRequest request = request(Models.chain(true), likelihood);
        List<PathEnd> fast = new SimdTracker().track(request, Context.defaults());
        List<PathEnd> precise = Refiner.trackInDoubleDouble(request, BasisMaps.of(request), Context.defaults());
        for (int i = 0; i < fast.size(); i++) {
            assertThat(precise.get(i).point().distance(fast.get(i).point()))
                    .isLessThan(1e-8 * fast.get(i).point().norm());
        }
    }

    @ParameterizedTest
    @EnumSource(Likelihood.class)
    void taylorCoefficientsMatchFiniteDifferences(Likelihood likelihood) {
        Witness witness = Models.witness(Models.toeplitz(4), likelihood);
        TrackRequest system = TrackRequest.of(likelihood, witness.basis(), List.of());
        ComplexVector direction = Models.randomData(4, 5);
        double h = 1e-5;
        for (ComplexVector theta : witness.solutions()) {
            Refiner refiner = new Refiner(system, BasisMaps.of(system), Waypoint.of(witness.data()));
            double[] here = refiner.refine(theta).orElseThrow().toParts();
            List<double[]> series = refiner.expand(direction).stream()
                    .map(term -> new DoubleDoubleKernel().read(term, 0).toParts())
                    .toList();
            double[] ahead = new Refiner(system, BasisMaps.of(system), moved(witness.data(), direction, h))
                    .refine(theta)
                    .orElseThrow()
                    .toParts();
            double[] behind = new Refiner(system, BasisMaps.of(system), moved(witness.data(), direction, -h))
                    .refine(theta)
                    .orElseThrow()
                    .toParts();
            for (int i = 0; i < here.length; i++) {
                assertThat((ahead[i] - behind[i]) / (2 * h))
                        .isCloseTo(
                                series.get(1)[i],
                                within(1e-6
                                        * ComplexVector.ofParts(series.get(1)).norm()));
                assertThat((ahead[i] - 2 * here[i] + behind[i]) / (2 * h * h))
                        .isCloseTo(
                                series.get(2)[i],
                                within(1e-3
                                        * ComplexVector.ofParts(series.get(2)).norm()));
            }
        }
    }

    private static Waypoint moved(ComplexVector data, ComplexVector direction, double step) {
        double[] parts = data.toParts();
        Arrays.setAll(parts, i -> parts[i] + step * direction.toParts()[i]);
        return Waypoint.of(ComplexVector.ofParts(parts));
    }
}
