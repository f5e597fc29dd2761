package org.lincov.solver.homotopy.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Parallel;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.solve.Certificate;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.track.BasisMaps;
import org.lincov.solver.homotopy.track.Refiner;

/** Proves what can be proved about approximate solutions, for a basis and data that are taken as exact. */
public final class Certifier {
    private final TrackRequest system;
    private final IntervalMatrix data;
    private final IntervalEquations equations;
    private final boolean realData;

    /** A box of θ with exactly one solution, rounded outward to doubles. */
    private record Proof(ComplexVector centre, ComplexVector radii, Certificate certificate) {
        boolean isApartFrom(Proof other) {
            return IntStream.range(0, centre.size())
                    .anyMatch(a -> Math.max(
                                    Math.abs(centre.re(a) - other.centre.re(a)),
                                    Math.abs(centre.im(a) - other.centre.im(a)))
                            > (radii.re(a) + other.radii.re(a)) * IntervalMatrix.UPWARD);
        }
    }

    private Certifier(Likelihood likelihood, List<BasisMatrix> basis, IntervalMatrix data, boolean realData) {
        this.system = TrackRequest.of(likelihood, basis, List.of());
        this.data = data;
        this.equations = new IntervalEquations(likelihood, basis, data);
        this.realData = realData;
    }

    /** Returns the certifier for a complex S or W. */
    public static Certifier ofData(Likelihood likelihood, List<BasisMatrix> basis, ComplexVector data) {
        int n = basis.get(0).size();
        return new Certifier(likelihood, basis, IntervalMatrix.exact(n, n, data), false);
    }

    /** Returns the certifier for a real S. The dual equations get its exact inverse, enclosed. */
    public static Certifier ofCovariance(Likelihood likelihood, List<BasisMatrix> basis, ComplexVector covariance) {
        int n = basis.get(0).size();
        IntervalMatrix exact = IntervalMatrix.exact(n, n, covariance);
        return new Certifier(likelihood, basis, likelihood == Likelihood.PRIMAL ? exact : exact.inverse(), true);
    }

    /** Returns a certificate for each θ that has one. Of several that may be the same solution, only one does. */
    public List<Optional<Certificate>> certify(List<ComplexVector> thetas, Context context) {
        AtomicInteger done = new AtomicInteger();
        BasisMaps maps = BasisMaps.of(system);
        Function<Context, Function<ComplexVector, Optional<Proof>>> provers = worker -> {
            Refiner refiner = refiner(maps);
            return theta -> {
                context.progress("certifying solution " + done.incrementAndGet() + " of " + thetas.size());
                return context.shouldStop() ? Optional.empty() : prove(refiner, theta, context::shouldStop);
            };
        };
        // With the caller's context, a stop would make the map return nothing and lose the proofs so far.
        Context neverStops = Context.defaults().withThreads(context.threads());
        return distinct(Parallel.map(thetas, neverStops, provers).orElseThrow());
    }

    private Refiner refiner(BasisMaps maps) {
        Refiner refiner =
                new Refiner(system, maps, Waypoint.of(ComplexVector.ofReal(new double[data.rows * data.rows])));
        refiner.setData(data.centres());
        return refiner;
    }

    private Optional<Proof> prove(Refiner refiner, ComplexVector theta, BooleanSupplier stop) {
        ReducedEquations reduced = new ReducedEquations(equations);
        Optional<Proof> quick = refiner.refine(theta)
                .flatMap(rounded -> Krawczyk.enclose(
                                reduced, IntervalMatrix.exact(equations.m, 1, refiner.theta()), stop)
                        .map(box -> describe(reduced.withInverse(box), rounded)));
        return quick.filter(proof -> leavesNothingOpen(proof.certificate))
                .or(() -> stop.getAsBoolean()
                        ? Optional.empty()
                        : proveInFull(theta, stop)
                                .filter(full -> quick.isEmpty() || claims(full) > claims(quick.get())))
                .or(() -> quick);
    }

    private static long claims(Proof proof) {
        Certificate certificate = proof.certificate;
        return certificate.real().stream().count()
                + certificate.positiveDefinite().stream().count()
                + certificate.ascentDirections().stream().count();
    }

    private boolean leavesNothingOpen(Certificate certificate) {
        boolean classified = certificate.positiveDefinite().isPresent()
                && certificate.ascentDirections().isPresent();
        return !realData || certificate.real().map(real -> !real || classified).orElse(false);
    }

    /** Takes K among the unknowns, which is far slower and reaches solutions of a worse condition. */
    private Optional<Proof> proveInFull(ComplexVector theta, BooleanSupplier stop) {
        Refiner refiner = refiner(BasisMaps.unsplit(system));
        return refiner.refine(theta).flatMap(rounded -> {
            double[] centre = DoubleStream.concat(Arrays.stream(refiner.inverse()), Arrays.stream(refiner.theta()))
                    .toArray();
            return Krawczyk.enclose(equations, IntervalMatrix.exact(centre.length / 4, 1, centre), stop)
                    .map(box -> describe(box, rounded));
        });
    }

    /** Says what holds for the only solution in a box of K and θ, whose centre's θ rounds to the given one. */
    private Proof describe(IntervalMatrix box, ComplexVector rounded) {
        IntervalMatrix parameters = equations.theta(box);
        double[] radii = new double[equations.m];
        Arrays.setAll(
                radii,
                a -> (parameters.radius(a) + Math.ulp(rounded.re(a)) + Math.ulp(rounded.im(a)))
                        * IntervalMatrix.UPWARD);
        // A box with a real centre is its own conjugate, so for real data its only solution is real.
        double[] centre = box.centres();
        boolean real = realData && IntStream.range(0, centre.length / 2).allMatch(i -> centre[2 * i + 1] == 0);
        boolean nonReal =
                realData && IntStream.range(0, radii.length).anyMatch(a -> Math.abs(rounded.im(a)) > radii[a]);
        Certificate certificate = nonReal ? Certificate.distinct().withReal(false) : Certificate.distinct();
        return new Proof(rounded, ComplexVector.ofReal(radii), real ? classify(box) : certificate);
    }

    private Certificate classify(IntervalMatrix box) {
        Certificate certificate = Certificate.distinct().withReal(true);
        OptionalInt negative = Inertia.negativeEigenvalues(equations.sigma(box));
        if (negative.isPresent()) {
            certificate = certificate.withPositiveDefinite(negative.getAsInt() == 0);
        }
        OptionalInt ascents = Inertia.negativeEigenvalues(equations.curvature(box));
        return ascents.isPresent() ? certificate.withAscentDirections(ascents.getAsInt()) : certificate;
    }

    /** Boxes that are far apart in their first coordinate need no comparison. */
    private static List<Optional<Certificate>> distinct(List<Optional<Proof>> proofs) {
        double window = 4
                * proofs.stream()
                        .flatMap(Optional::stream)
                        .mapToDouble(proof -> proof.radii.re(0))
                        .max()
                        .orElse(0);
        NavigableMap<Double, List<Proof>> kept = new TreeMap<>();
        List<Optional<Certificate>> certificates = new ArrayList<>();
        for (Optional<Proof> candidate : proofs) {
            Optional<Proof> apart = candidate.filter(proof ->
                    kept.subMap(proof.centre.re(0) - window, true, proof.centre.re(0) + window, true).values().stream()
                            .flatMap(List::stream)
                            .allMatch(proof::isApartFrom));
            apart.ifPresent(proof -> kept.computeIfAbsent(proof.centre.re(0), key -> new ArrayList<>())
                    .add(proof));
            certificates.add(apart.map(Proof::certificate));
        }
        return certificates;
    }
}
