package org.lincov.models.generic;

import java.util.List;
import java.util.OptionalInt;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** The span of any symmetric matrices. */
@Component
public final class BasisFamily implements ModelFamily {
    @Override
    public String id() {
        return "basis";
    }

    @Override
    public String description() {
        return "the span of a JSON list of symmetric matrices";
    }

    @Override
    public String syntax() {
        return "basis:@FILE";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        List<SymmetricMatrix> matrices = MatrixList.parse(request.argument());
        int n = matrices.get(0).size();
        LinearModel.Builder model = LinearModel.builder(
                id() + " of " + matrices.size() + " matrices", request.variables(OptionalInt.of(n)));
        for (int a = 0; a < matrices.size(); a++) {
            model.parameter("theta" + (a + 1), BasisMatrix.of(matrices.get(a)));
        }
        return model.build();
    }
}
