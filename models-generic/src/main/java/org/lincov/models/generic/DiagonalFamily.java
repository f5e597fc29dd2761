package org.lincov.models.generic;

import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** Random subspaces of the diagonal matrices. */
@Component
public final class DiagonalFamily implements ModelFamily {
    @Override
    public String id() {
        return "diagonal";
    }

    @Override
    public String description() {
        return "a random M-dimensional space of diagonal matrices";
    }

    @Override
    public String syntax() {
        return "diagonal:N,M[,seed=K]";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        return RandomSubspace.create(id(), request, RandomSubspace.Kind.DIAGONAL);
    }
}
