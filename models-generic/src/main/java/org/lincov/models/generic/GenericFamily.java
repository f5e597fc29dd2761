package org.lincov.models.generic;

import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** Random subspaces of the symmetric matrices. */
@Component
public final class GenericFamily implements ModelFamily {
    @Override
    public String id() {
        return "generic";
    }

    @Override
    public String description() {
        return "a random M-dimensional space of symmetric matrices";
    }

    @Override
    public String syntax() {
        return "generic:N,M[,seed=K]";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        return RandomSubspace.create(id(), request, RandomSubspace.Kind.GAUSSIAN);
    }
}
