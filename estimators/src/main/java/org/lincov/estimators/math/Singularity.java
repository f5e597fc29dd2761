package org.lincov.estimators.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;

/** The null vectors of a singular sample covariance, and what causes them in the user's terms. */
public final class Singularity {
    /** A residual variance below this share of the variance is zero. */
    private static final double DEPENDENT = 1e-10;
    /** A coefficient below this, on the scale of standard deviations, takes no part in a dependence. */
    private static final double NEGLIGIBLE = 1e-6;

    private Singularity() {}

    /** Returns the end of a sentence that names the cause and the cure. */
    public static String cause(Sample sample) {
        List<String> names = sample.variables();
        long rows = sample.size().orElse(Long.MAX_VALUE);
        List<double[]> simple = simpleNullVectors(sample.covariance());
        if (!simple.isEmpty()
                && (rows > 1 || Arrays.stream(sample.covariance().toArray()).anyMatch(entry -> entry != 0))) {
            List<String> involved = involved(simple.get(0), sample);
            return involved.size() == 1
                    ? "the column '" + involved.get(0) + "' is constant. Leave it out."
                    : "the columns '" + involved.get(0) + "' and '" + involved.get(1)
                            + "' are identical, up to a constant. Leave one out.";
        }
        if (rows <= names.size()) {
            return "there are too few rows: " + rows + " for " + names.size()
                    + " variables. Use more rows, fewer variables or a smaller model.";
        }
        List<double[]> vectors = nullVectors(sample.covariance());
        List<String> dependent = vectors.isEmpty() ? names : involved(vectors.get(0), sample);
        return "the columns " + String.join(", ", dependent) + " are linearly dependent. Leave one out.";
    }

    /** Returns a null vector for each constant variable, and for each that is identical to an earlier one. */
    public static List<double[]> simpleNullVectors(SymmetricMatrix s) {
        List<double[]> vectors = new ArrayList<>();
        for (int i = 0; i < s.size(); i++) {
            int later = i;
            double variance = s.get(i, i);
            OptionalInt twin = IntStream.range(0, i)
                    .filter(j -> variance + s.get(j, j) - 2 * s.get(later, j) < DEPENDENT * variance)
                    .findFirst();
            if (variance == 0 || twin.isPresent()) {
                double[] vector = new double[s.size()];
                vector[i] = 1;
                twin.ifPresent(j -> vector[j] = -1);
                vectors.add(vector);
            }
        }
        return vectors;
    }

    /** Returns a basis of the null space, by Gram-Schmidt: one vector for each variable that earlier ones determine. */
    public static List<double[]> nullVectors(SymmetricMatrix s) {
        int n = s.size();
        double[][] rows = s.toRows();
        List<double[]> residuals = new ArrayList<>();
        // For each residual r this is Sr / rᵀSr, whose product with a vector is that vector's slope on r.
        List<double[]> images = new ArrayList<>();
        List<double[]> vectors = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            double[] vector = new double[n];
            vector[i] = 1;
            for (int k = 0; k < residuals.size(); k++) {
                RowOperations.addMultiple(vector, -Dense.dot(vector, images.get(k)), residuals.get(k));
            }
            double[] image = RowOperations.combine(vector, rows);
            double variance = Dense.dot(vector, image);
            if (variance <= DEPENDENT * rows[i][i]) {
                vectors.add(vector);
            } else {
                residuals.add(vector);
                images.add(Arrays.stream(image).map(entry -> entry / variance).toArray());
            }
        }
        return vectors;
    }

    private static List<String> involved(double[] vector, Sample sample) {
        double[] weights = new double[vector.length];
        Arrays.setAll(
                weights,
                i -> Math.abs(vector[i]) * Math.sqrt(sample.covariance().get(i, i)));
        double floor = NEGLIGIBLE * Arrays.stream(weights).max().orElseThrow();
        return IntStream.range(0, vector.length)
                .filter(i -> vector[i] != 0 && weights[i] >= floor)
                .mapToObj(sample.variables()::get)
                .toList();
    }
}
