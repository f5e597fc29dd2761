package org.lincov.estimators;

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
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Method;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.ConvexityProof;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.math.Objective;
import org.lincov.estimators.math.Point;

/**
 * The exact maximum under θ ≥ 0, by branch and bound over the faces of that cone.
 *
 * <p>The maximum is a critical point of the face whose interior holds it, and each face is a linear model. A face's
 * sign-free maximum bounds all faces inside it, so a face is visited only if every face just above it could still beat
 * the best feasible point. The search gives up if one visited face has no proof.
 */
final class Faces {
    /** The most faces that a fit visits unless homotopy is asked for. */
    private static final int AFFORDABLE_FACES = 400;
    /** A face must beat the best feasible point by this much to matter. */
    private static final double TIE = 1e-10;

    private final FitRequest request;
    private final Objective objective;
    private final Context context;
    private final List<Point> feasible = new ArrayList<>();
    private double best;

    Faces(FitRequest request, Objective objective, List<Point> known, Context context) {
        this.request = request;
        this.objective = objective;
        this.context = context;
        best = known.stream().mapToDouble(Point::value).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the feasible critical points of faces that were met on the way. */
    List<Point> feasible() {
        return feasible;
    }

    /** Searches, and tells whether the best of the known and the feasible points is proved to be the maximum. */
    boolean search() {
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
            bounds.values().removeIf(bound -> bound <= best + TIE);
            level = below(bounds.keySet(), all);
        }
        return true;
    }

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
        Objective restricted = Objective.of(part.model(), Likelihood.PRIMAL, part.sample());
        Ascent constrained =
                Ascent.from(Starts.atDualEstimate(restricted, part.sample(), true, context), true, context);
        if (ConvexityProof.holds(constrained)) {
            note(face, constrained.point());
            return OptionalDouble.of(constrained.point().value());
        }
        Blocks blocks = new Blocks(part.model());
        if (blocks.count() > 1) {
            Outcome exact = blocks.fit(part.withNonnegative(true), restricted, block -> Ladder.climb(block, context));
            exact.maxima().forEach(point -> note(face, point));
            return exact.guarantee() == Guarantee.NONE
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(exact.best().value());
        }
        Ascent free = Ascent.from(constrained.point(), false, context);
        Optional<Landscape> landscape = Landscape.of(
                        part, restricted, free.converged() ? List.of(free.point()) : List.of(), context)
                .filter(found -> found.doubt().isEmpty());
        landscape.ifPresent(found -> found.inside().forEach(point -> note(face, point)));
        return landscape.stream()
                .mapToDouble(found -> found.inside().get(0).value())
                .findFirst();
    }

    private void note(BitSet face, Point point) {
        if (Arrays.stream(point.theta()).allMatch(entry -> entry >= 0)) {
            objective.inside(embed(face, point.theta())).ifPresent(feasible::add);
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
        face.stream().forEach(a -> {
            double[] entries = whole.basis().get(a).toArray();
            builder.parameter(
                    whole.parameters().get(a),
                    BasisMatrix.of(
                            SymmetricMatrix.of(order.length, (i, j) -> entries[order[i] * order.length + order[j]])));
        });
        return builder.build();
    }

    private double[] embed(BitSet face, double[] theta) {
        double[] whole = new double[request.model().dimension()];
        int[] members = face.stream().toArray();
        IntStream.range(0, members.length).forEach(i -> whole[members[i]] = theta[i]);
        return whole;
    }
}
