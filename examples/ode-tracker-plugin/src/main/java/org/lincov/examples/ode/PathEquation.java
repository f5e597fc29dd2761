package org.lincov.examples.ode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.lincov.api.ComplexVector;
import org.lincov.api.Likelihood;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.TrackRequest;

/**
 * Davidenko's equation H θ′ = ∂F/∂t for the critical equations F(θ, t) = 0, where H = −∂F/∂θ.
 *
 * <p>With K = Σ⁻¹, the primal F has the entries tr(B (KSK − K)), and the dual F has tr(B (K − W)). The state holds the
 * real and the imaginary part of each parameter in turn. It fails where Σ or H is singular.
 */
final class PathEquation implements OrdinaryDifferentialEquation {
    private final boolean primal;
    private final int size;
    private final List<FieldMatrix<Complex>> basis;
    private final FieldMatrix<Complex> start;
    private final FieldMatrix<Complex> change;

    PathEquation(TrackRequest request, PathStart path) {
        primal = request.likelihood() == Likelihood.PRIMAL;
        size = request.basis().get(0).size();
        basis = request.basis().stream()
                .map(b -> matrix(ComplexVector.ofReal(b.toArray())))
                .toList();
        start = matrix(path.from().data());
        change = matrix(path.to().data()).subtract(start);
    }

    @Override
    public int getDimension() {
        return 2 * basis.size();
    }

    @Override
    public double[] computeDerivatives(double t, double[] state) {
        FieldMatrix<Complex> k = concentration(ComplexVector.ofParts(state));
        FieldMatrix<Complex> drift = primal ? k.multiply(change).multiply(k) : change.scalarMultiply(Complex.MINUS_ONE);
        return solve(k, start.add(change.scalarMultiply(Complex.valueOf(t))), drift);
    }

    ComplexVector newtonStepAtEnd(ComplexVector theta) {
        FieldMatrix<Complex> k = concentration(theta);
        FieldMatrix<Complex> data = start.add(change);
        double[] step = solve(k, data, primal ? k.multiply(data).multiply(k).subtract(k) : k.subtract(data));
        double[] parts = theta.toParts();
        Arrays.setAll(parts, i -> parts[i] + step[i]);
        return ComplexVector.ofParts(parts);
    }

    /** Solves H x = (tr(B R)) for the matrix R on the right. */
    private double[] solve(FieldMatrix<Complex> k, FieldMatrix<Complex> data, FieldMatrix<Complex> right) {
        FieldMatrix<Complex> g = primal
                ? k.multiply(data)
                        .multiply(k)
                        .scalarMultiply(Complex.valueOf(2))
                        .subtract(k)
                : k;
        FieldMatrix<Complex> hessian =
                MatrixUtils.createFieldMatrix(ComplexField.getInstance(), basis.size(), basis.size());
        for (int b = 0; b < basis.size(); b++) {
            hessian.setColumnVector(b, traces(g.multiply(basis.get(b)).multiply(k)));
        }
        return Arrays.stream(factor(hessian).solve(traces(right)).toArray())
                .flatMapToDouble(entry -> DoubleStream.of(entry.getReal(), entry.getImaginary()))
                .toArray();
    }

    private FieldVector<Complex> traces(FieldMatrix<Complex> matrix) {
        return new ArrayFieldVector<>(
                basis.stream().map(b -> b.multiply(matrix).getTrace()).toArray(Complex[]::new));
    }

    private FieldMatrix<Complex> concentration(ComplexVector theta) {
        return factor(IntStream.range(0, basis.size())
                        .mapToObj(a -> basis.get(a).scalarMultiply(new Complex(theta.re(a), theta.im(a))))
                        .reduce(FieldMatrix::add)
                        .orElseThrow())
                .getInverse();
    }

    private static FieldDecompositionSolver<Complex> factor(FieldMatrix<Complex> matrix) {
        return new FieldLUDecomposition<>(matrix).getSolver();
    }

    private FieldMatrix<Complex> matrix(ComplexVector entries) {
        FieldMatrix<Complex> matrix = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), size, size);
        for (int cell = 0; cell < entries.size(); cell++) {
            matrix.setEntry(cell / size, cell % size, new Complex(entries.re(cell), entries.im(cell)));
        }
        return matrix;
    }
}
