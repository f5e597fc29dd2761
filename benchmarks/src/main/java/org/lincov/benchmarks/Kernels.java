package org.lincov.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.lincov.api.ComplexVector;
import org.lincov.solver.homotopy.kernel.BlockShape;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.KernelChoice;
import org.lincov.solver.homotopy.kernel.PlainKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels' time for eight problems, which fill one vector of AVX-512. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private static final int PROBLEMS = 8;

    @Param({"vector", "plain", "vector-double-double", "plain-double-double"})
    public String kind = "vector";

    @Param({"6", "12"})
    public int size;

    private Kernel kernel = new PlainKernel();
    private BlockShape shape = new BlockShape();
    private double[] matrix = {};
    private double[] result = {};
    private double[] factored = {};

    @Setup
    public void fill() {
        kernel = switch (kind) {
            case "vector" -> KernelChoice.fastest().kernel();
            case "vector-double-double" -> KernelChoice.fastest().doubleDouble();
            case "plain-double-double" -> new DoubleDoubleKernel();
            default -> new PlainKernel();
        };
        shape = new BlockShape(size);
        matrix = kernel.broadcast(
                ComplexVector.ofParts(new Random(1).doubles(2L * size * size).toArray()));
        kernel.mirror(matrix, shape);
        result = kernel.allocate(size * size);
        factored = kernel.allocateFactor(size);
    }

    @Benchmark
    public double[] product() {
        for (int done = 0; done < PROBLEMS; done += kernel.lanes()) {
            kernel.multiply(matrix, matrix, result, shape);
        }
        return result;
    }

    @Benchmark
    public double[] symmetricProduct() {
        for (int done = 0; done < PROBLEMS; done += kernel.lanes()) {
            kernel.multiplySymmetric(matrix, matrix, result, shape);
        }
        return result;
    }

    @Benchmark
    public double[] factorAndSolve() {
        for (int done = 0; done < PROBLEMS; done += kernel.lanes()) {
            kernel.copy(matrix, 0, factored, 0, size * size);
            kernel.copy(matrix, 0, result, 0, size);
            kernel.factor(factored, size);
            kernel.solve(factored, size, result);
        }
        return result;
    }
}
