package org.lincov.examples.blocktoeplitz;

import java.util.List;
import java.util.OptionalInt;
import org.lincov.api.InvalidInputException;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.lincov.api.model.SpecArguments;
import org.osgi.service.component.annotations.Component;

/** A stationary series of vectors: K × K blocks of size P that depend only on their lag. */
@Component
public final class BlockToeplitzFamily implements ModelFamily {
    @Override
    public String id() {
        return "block-toeplitz";
    }

    @Override
    public String description() {
        return "stationary series of vectors: K times, with P variables at each";
    }

    @Override
    public String syntax() {
        return "block-toeplitz:K,block=P";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        SpecArguments arguments = request.arguments(1, "block");
        int block = arguments.option("block").orElse(0);
        if (block < 1) {
            throw new InvalidInputException("Give the size of a block, which is at least 1, as block=P.");
        }
        OptionalInt size = arguments.number(0).stream()
                .map(times -> (int) ((double) times * block))
                .findAny();
        List<String> variables = request.variables(size);
        int n = variables.size();
        if (n % block != 0) {
            throw new InvalidInputException(n + " variables do not make blocks of size " + block + ".");
        }
        LinearModel.Builder model = LinearModel.builder(id() + ":" + n / block + ",block=" + block, variables);
        for (int lag = 0; lag < n / block; lag++) {
            for (int i = 0; i < block; i++) {
                // The block on the diagonal is symmetric, so its upper triangle is enough.
                for (int j = lag == 0 ? i : 0; j < block; j++) {
                    model.parameter(
                            "lag " + lag + " (" + (i + 1) + "," + (j + 1) + ")",
                            repeated(i, lag * block + j, block, n));
                }
            }
        }
        return model.build();
    }

    /** Returns the matrix that is 1 at a cell and at each shift of it by whole blocks along the diagonal. */
    private static BasisMatrix repeated(int row, int column, int block, int n) {
        BasisMatrix.Builder matrix = BasisMatrix.builder(n);
        for (int shift = 0; column + shift < n; shift += block) {
            matrix.set(row + shift, column + shift, 1);
        }
        return matrix.build();
    }
}
