package org.lincov.models.generic;

import java.util.List;
import java.util.OptionalInt;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** A subspace given by equations tr(AΣ) = 0. */
@Component
public final class OrthogonalFamily implements ModelFamily {
    @Override
    public String id() {
        return "orthogonal";
    }

    @Override
    public String description() {
        return "all Sigma with tr(A Sigma) = 0 for each A of a JSON list of symmetric matrices";
    }

    @Override
    public String syntax() {
        return "orthogonal:@FILE";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        List<SymmetricMatrix> equations = MatrixList.parse(request.argument());
        List<String> variables =
                request.variables(OptionalInt.of(equations.get(0).size()));
        return Complement.of(
                id() + " to " + equations.size() + (equations.size() == 1 ? " matrix" : " matrices"),
                variables,
                equations);
    }
}
