package org.lincov.api.internal;

import java.util.List;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;

/** The differences between each later variable and the first, for samples and models alike. */
public final class Contrasts {
    /** A difference below this share of its terms is rounding. */
    private static final double CANCELLED = 1e-14;

    private Contrasts() {}

    public static List<String> names(List<String> variables) {
        if (variables.size() < 2) {
            throw new InvalidInputException("Contrasts need at least 2 variables.");
        }
        return variables.stream()
                .skip(1)
                .map(name -> name + " - " + variables.get(0))
                .toList();
    }

    /** Returns the covariance of the differences. */
    public static SymmetricMatrix of(SymmetricMatrix matrix) {
        return SymmetricMatrix.of(matrix.size() - 1, (i, j) -> {
            double own = matrix.get(i + 1, j + 1);
            double entry = (own - matrix.get(i + 1, 0)) - (matrix.get(0, j + 1) - matrix.get(0, 0));
            return Math.abs(entry) <= CANCELLED * (Math.abs(own) + Math.abs(matrix.get(0, 0))) ? 0 : entry;
        });
    }
}
