package org.lincov.api.solve;

import java.util.List;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Plugin;

/** Finds all complex critical points: once for random data (the witness), and from there for any data. */
public interface Solver extends Plugin {
    /**
     * Finds the solutions for one random complex data matrix. If the context or the request's limit stops the search,
     * the witness holds what was found and is marked as a lower bound.
     *
     * @throws InvalidInputException if the model is too large for this solver
     */
    Witness witness(WitnessRequest request, Context context);

    /**
     * Finds the solutions for each sample of the request, in their order, with an account of every path.
     *
     * @throws InvalidInputException if the witness belongs to another model
     */
    List<Solutions> solve(SolveRequest request, Context context);
}
