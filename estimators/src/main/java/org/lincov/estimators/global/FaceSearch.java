package org.lincov.estimators.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Method;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.Objective;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.DistinctPoints;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.moments.MomentCriterion;

/**
 * The exact maximum under θ ≥ 0, by branch and bound over the faces of that cone.
 *
 * <p>The maximum is a critical point of the face whose interior holds it, and each face is a linear model. A face's
 * sign-free maximum bounds all faces inside it, so a face is visited only if every face just above it could still beat
 * the best feasible point. The search gives up if one visited face has no proof.
 */
final class FaceSearch {
    /** The most faces that a fit visits unless homotopy is asked for. */
    private static final int AFFORDABLE_FACES = 400;

    private final FitRequest request;
    private final Objective objective;
    private final Context context;
    /** The critical points of faces that have θ ≥ 0. */
    private final List<ObjectivePoint> feasible = new ArrayList<>();

    private double best;
    /** The weakest argument that a face has needed. */
    private Argument argument = Argument.TANGENT;

    /** What to tell the user if the search gives up. */
    private String obstacle;

    private FaceSearch(Candidates candidates) {
        request = candidates.request;
        objective = candidates.likelihood;
        context = candidates.context;
        obstacle = HomotopyProof.obstacle(request);
        best = candidates.found.all().stream()
                .mapToDouble(ObjectivePoint::value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    static Proof.Verdict prove(Candidates candidates) {
        if (!candidates.likelihood.isBounded()) {
            return Proof.Verdict.declined(
                    "the search of the faces on which parameters are zero needs an invertible sample covariance");
        }
        FaceSearch faces = new FaceSearch(candidates);
        boolean bounded = faces.search();
        // A critical point of a face need not be a maximum of the cone, so each is only a start.
        faces.feasible.forEach(point -> candidates.add(Ascent.from(point, true, faces.context)));
        return bounded
                        && candidates.found.all().stream()
                                .anyMatch(point -> point.value() >= faces.best - DistinctPoints.SAME_VALUE)
                ? Proof.Verdict.proved(faces.argument)
                : Proof.Verdict.declined(faces.obstacle);
    }

    /** Searches, and tells whether the best of the known and the feasible points is proved to be the maximum. */
    private boolean search() {
        BitSet all = new BitSet();
        all.set(0, request.model().dimension());
        Set<BitSet> level = Set.of(all);
        int visited = 0;
        while (!level.isEmpty()) {
            Map<BitSet, Double> bounds = new LinkedHashMap<>();
            for (BitSet face : level) {
                context.progress("branch and bound, face " + ++visited);
                boolean affordable = visited <= AFFORDABLE_FACES || request.method() == Method.HOMOTOPY;
                OptionalDouble bound = affordable && !context.shouldStop() ? bound(face) : OptionalDouble.empty();
                if (bound.isEmpty()) {
                    return false;
                }
                bounds.put(face, bound.getAsDouble());
            }
            bounds.values().removeIf(bound -> bound <= best + DistinctPoints.TIE);
            level = below(bounds.keySet(), all);
        }
        return true;
    }

    /** Returns the faces with one parameter fewer, all of whose faces with one parameter more are open. */
    private static Set<BitSet> below(Set<BitSet> open, BitSet all) {
        Set<BitSet> next = new LinkedHashSet<>();
        for (BitSet face : open) {
            face.stream()
                    .mapToObj(a -> flipped(face, a))
                    .filter(inner -> all.stream().allMatch(a -> inner.get(a) || open.contains(flipped(inner, a))))
                    .forEach(next::add);
        }
        return next;
    }

    private static BitSet flipped(BitSet face, int parameter) {
        BitSet copy = (BitSet) face.clone();
        copy.flip(parameter);
        return copy;
    }

    /** Returns a bound on the face, after noting its feasible points; empty if there is no proof. */
    private OptionalDouble bound(BitSet face) {
        double[] ones = embed(
                face, DoubleStream.generate(() -> 1).limit(face.cardinality()).toArray());
        // The basis is semidefinite, so if its sum is singular, every member is.
        if (Sample.ofCovariance(request.model().sigma(ones)).isSingular()) {
            return OptionalDouble.of(Double.NEGATIVE_INFINITY);
        }
        FitRequest part = request.withNonnegative(false).withModel(model(face));
        SampleLikelihood restricted = SampleLikelihood.symmetrised(part.model(), part.sample());
        Ascent constrained =
                Ascent.from(Starts.atDualEstimate(restricted, restricted.sample(), true, context), true, context);
        Argument convexity = constrained.converged() ? convexity(restricted, constrained.point()) : Argument.NONE;
        if (convexity != Argument.NONE) {
            argument = argument.weaker(convexity);
            note(face, constrained.point());
            return OptionalDouble.of(constrained.point().value());
        }
        IndependentBlocks blocks = new IndependentBlocks(part.model());
        if (blocks.count() > 1) {
            Maximisation exact = blocks.fit(part.withNonnegative(true), block -> GlobalSearch.maximise(block, context));
            argument = argument.weaker(exact.argument());
            exact.maxima().forEach(point -> note(face, point));
            return exact.argument() == Argument.NONE
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(exact.best().value());
        }
        Ascent free = Ascent.from(constrained.point(), false, context);
        // All critical points are listed, but the enumerator must know that this is one face among many.
        Optional<RealCriticalPoints> listed =
                RealCriticalPoints.of(part.withNonnegative(true), restricted, List.of(free), context);
        listed.flatMap(RealCriticalPoints::doubt).ifPresent(doubt -> obstacle = "on one face of the cone " + doubt);
        Optional<RealCriticalPoints> real = listed.filter(found -> found.doubt().isEmpty());
        argument = argument.weaker(Argument.ALL_CRITICAL_POINTS);
        real.ifPresent(found -> found.definite().forEach(point -> note(face, point)));
        return real.stream()
                .mapToDouble(found -> found.definite().get(0).value())
                .findFirst();
    }

    /** If homotopy is asked for, the moment proof is left out, so that the rival maxima get listed. */
    private Argument convexity(SampleLikelihood likelihood, ObjectivePoint point) {
        if (TangentProof.holds(likelihood, point, context)) {
            return Argument.TANGENT;
        }
        return request.method() != Method.HOMOTOPY && MomentCriterion.passes(likelihood, point, true, context)
                ? Argument.MOMENTS
                : Argument.NONE;
    }

    private void note(BitSet face, ObjectivePoint point) {
        if (Arrays.stream(point.theta()).allMatch(entry -> entry >= 0)) {
            objective.atDefinite(embed(face, point.theta())).ifPresent(feasible::add);
            best = Math.max(best, point.value());
        }
    }

    private LinearModel model(BitSet face) {
        LinearModel whole = request.model();
        int[] order =
                CanonicalOrder.of(face.stream().mapToObj(whole.basis()::get).toList());
        LinearModel.Builder builder = LinearModel.builder(
                        whole.name(),
                        Arrays.stream(order).mapToObj(whole.variables()::get).toList())
                .varianceComponents();
        face.stream()
                .forEach(a -> builder.parameter(
                        whole.parameters().get(a), whole.basis().get(a).select(order)));
        return builder.build();
    }

    private double[] embed(BitSet face, double[] theta) {
        double[] whole = new double[request.model().dimension()];
        int[] members = face.stream().toArray();
        IntStream.range(0, members.length).forEach(i -> whole[members[i]] = theta[i]);
        return whole;
    }
}
