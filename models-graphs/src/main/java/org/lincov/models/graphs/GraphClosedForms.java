package org.lincov.models.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;

/** The two kinds of covariance graph whose estimates are rational in S. A sample may cover any set of components. */
final class GraphClosedForms {
    private final List<String> variables;
    /** The neighbours of each vertex, and the vertex itself. */
    private final BitSet[] closed;

    GraphClosedForms(List<String> variables, Collection<BasisMatrix> edges) {
        this.variables = variables;
        closed = new BitSet[variables.size()];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = new BitSet();
            closed[i].set(i);
        }
        for (BasisMatrix edge : edges) {
            closed[edge.row(0)].set(edge.column(0));
            closed[edge.column(0)].set(edge.row(0));
        }
    }

    /**
     * Without an induced 4-chain or 4-cycle, the ends of every edge have nested neighbourhoods. Pointing each edge at
     * the larger gives a DAG with the same model (Pearl and Wermuth), whose MLE is each vertex's regression on its
     * parents.
     */
    Optional<SymmetricMatrix> mleOfDag(Sample sample) {
        int[] vertices = vertices(sample);
        int n = vertices.length;
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(i -> closed[vertices[i]].cardinality()))
                .toList();
        SymmetricMatrix s = sample.covariance();
        double[][] sigma = new double[n][n];
        for (int done = 0; done < n; done++) {
            int child = order.get(done);
            int[] parents = neighbours(child, order.subList(0, done), vertices);
            boolean nested = Arrays.stream(parents).allMatch(p -> isSubset(vertices[p], vertices[child]));
            Optional<double[]> fitted = nested ? regression(s, child, parents) : Optional.empty();
            if (fitted.isEmpty()) {
                return Optional.empty();
            }
            double[] slopes = fitted.get();
            for (int other : order.subList(0, done)) {
                sigma[child][other] = weighted(slopes, parents, p -> sigma[p][other]);
                sigma[other][child] = sigma[child][other];
            }
            sigma[child][child] =
                    s.get(child, child) + weighted(slopes, parents, p -> sigma[p][child] - s.get(p, child));
        }
        return Optional.of(SymmetricMatrix.of(n, (i, j) -> sigma[i][j]));
    }

    /**
     * For a chordal graph the dual MLE is the sum of (W_CC)⁻¹ over cliques minus that over separators. Along a perfect
     * order this is a sum of rank-one terms, one for each vertex's regression, in W, on its earlier neighbours.
     */
    Optional<SymmetricMatrix> dualOfChordal(Sample sample) {
        int[] vertices = vertices(sample);
        int n = vertices.length;
        Optional<SymmetricMatrix> inverse = sample.covariance().inverse();
        List<Integer> order = maximumCardinalityOrder(vertices);
        double[][] sigma = new double[n][n];
        for (int done = 0; done < n; done++) {
            int vertex = order.get(done);
            int[] earlier = neighbours(vertex, order.subList(0, done), vertices);
            Optional<double[]> fitted =
                    inverse.filter(w -> isClique(earlier, vertices)).flatMap(w -> regression(w, vertex, earlier));
            if (fitted.isEmpty()) {
                return Optional.empty();
            }
            SymmetricMatrix w = inverse.orElseThrow();
            double[] slopes = fitted.get();
            double residual = w.get(vertex, vertex) - weighted(slopes, earlier, p -> w.get(p, vertex));
            sigma[vertex][vertex] += 1 / residual;
            for (int i = 0; i < earlier.length; i++) {
                sigma[vertex][earlier[i]] -= slopes[i] / residual;
                sigma[earlier[i]][vertex] -= slopes[i] / residual;
                for (int j = 0; j < earlier.length; j++) {
                    sigma[earlier[i]][earlier[j]] += slopes[i] * slopes[j] / residual;
                }
            }
        }
        return Optional.of(SymmetricMatrix.of(n, (i, j) -> sigma[i][j]));
    }

    private int[] vertices(Sample sample) {
        return sample.variables().stream().mapToInt(variables::indexOf).toArray();
    }

    private int[] neighbours(int index, List<Integer> among, int[] vertices) {
        return among.stream()
                .mapToInt(Integer::intValue)
                .filter(other -> closed[vertices[index]].get(vertices[other]))
                .toArray();
    }

    private boolean isSubset(int inner, int outer) {
        return closed[inner].stream().allMatch(closed[outer]::get);
    }

    private boolean isClique(int[] members, int[] vertices) {
        return Arrays.stream(members)
                .allMatch(i -> Arrays.stream(members).allMatch(j -> closed[vertices[i]].get(vertices[j])));
    }

    /** The graph is chordal exactly when, in this order, each vertex's earlier neighbours form a clique. */
    private List<Integer> maximumCardinalityOrder(int[] vertices) {
        List<Integer> order = new ArrayList<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, vertices.length).boxed().toList());
        int[] visitedNeighbours = new int[vertices.length];
        while (!left.isEmpty()) {
            Integer next = Collections.max(left, Comparator.comparingInt(i -> visitedNeighbours[i]));
            left.remove(next);
            order.add(next);
            Arrays.stream(neighbours(next, left, vertices)).forEach(i -> visitedNeighbours[i]++);
        }
        return order;
    }

    private static Optional<double[]> regression(SymmetricMatrix moments, int response, int[] regressors) {
        double[] cross = Arrays.stream(regressors)
                .mapToDouble(p -> moments.get(p, response))
                .toArray();
        return SymmetricMatrix.of(regressors.length, (i, j) -> moments.get(regressors[i], regressors[j]))
                .solve(cross);
    }

    private static double weighted(double[] weights, int[] indices, IntToDoubleFunction values) {
        return IntStream.range(0, indices.length)
                .mapToDouble(i -> weights[i] * values.applyAsDouble(indices[i]))
                .sum();
    }
}
