package org.lincov.solver.homotopy.track;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Likelihood;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.track.TrackRequest;
import org.lincov.solver.homotopy.kernel.BlockShape;
import org.lincov.solver.homotopy.kernel.SparseMap;

/** The maps that a fixed basis defines, in the sparse form and block shape that kernels take. Immutable. */
public final class BasisMaps {
    final BlockShape shape;

    /** The number of cells of a data matrix as callers give it. */
    final int dataCells;

    /** From the n × n data matrix to its blocks. */
    final SparseMap data;
    /** θ → Σ. */
    final SparseMap combining;
    /** X → tr(B_a X) for each a. */
    final SparseMap pairing;

    /** Gives tr(B_a G B_b K) from the cells of G and K, or is null if matrix products are cheaper. */
    final @Nullable TraceForm traceForm;

    /** X → B_a X for each a; empty if there is an exact trace form. */
    final List<SparseMap> multiplying;

    private final List<BasisMatrix> basis;
    private final Likelihood likelihood;

    /** A non-zero entry of a basis matrix. */
    record Cell(int block, int row, int column, double value) {}

    private BasisMaps(TrackRequest system, EvenOddSplit split, boolean allowsTraceForm) {
        basis = system.basis();
        likelihood = system.likelihood();
        shape = split.shape;
        dataCells = basis.get(0).size() * basis.get(0).size();
        data = split.dataMap(likelihood);
        List<List<Cell>> matrices =
                basis.stream().map(matrix -> cells(split.blocksOf(matrix))).toList();
        List<SparseMap.Entry> byCell = new ArrayList<>();
        List<SparseMap.Entry> byParameter = new ArrayList<>();
        for (int a = 0; a < matrices.size(); a++) {
            for (Cell cell : matrices.get(a)) {
                int index = shape.cell(cell.block, cell.row, cell.column);
                byCell.add(new SparseMap.Entry(index, a, cell.value));
                byParameter.add(new SparseMap.Entry(a, index, cell.value));
            }
        }
        combining = new SparseMap(shape.cells(), byCell);
        pairing = new SparseMap(matrices.size(), byParameter);
        boolean hasForm = allowsTraceForm && TraceForm.isCheaperThanProducts(matrices, shape);
        traceForm = hasForm ? TraceForm.of(matrices, shape) : null;
        multiplying = traceForm != null && traceForm.isExact()
                ? List.of()
                : matrices.stream().map(this::multiplication).toList();
    }

    /** Returns the fastest maps for a system whose basis stays fixed. */
    public static BasisMaps of(TrackRequest system) {
        return new BasisMaps(system, EvenOddSplit.of(system.basis()), true);
    }

    /** Returns the maps for which matrices are n × n, as they are outside the tracker, without a trace form. */
    public static BasisMaps unsplit(TrackRequest system) {
        return new BasisMaps(system, EvenOddSplit.none(system.basis().get(0).size()), false);
    }

    boolean serves(TrackRequest system) {
        return likelihood == system.likelihood() && basis.equals(system.basis());
    }

    private List<Cell> cells(double[] blocks) {
        List<Cell> cells = new ArrayList<>();
        for (int block = 0; block < shape.blocks(); block++) {
            int size = shape.size(block);
            for (int index = 0; index < size * size; index++) {
                double value = blocks[shape.start(block) + index];
                if (value != 0) {
                    cells.add(new Cell(block, index / size, index % size, value));
                }
            }
        }
        return cells;
    }

    private SparseMap multiplication(List<Cell> matrix) {
        List<SparseMap.Entry> entries = new ArrayList<>();
        for (Cell cell : matrix) {
            for (int j = 0; j < shape.size(cell.block); j++) {
                entries.add(new SparseMap.Entry(
                        shape.cell(cell.block, cell.row, j), shape.cell(cell.block, cell.column, j), cell.value));
            }
        }
        return new SparseMap(shape.cells(), entries);
    }
}
