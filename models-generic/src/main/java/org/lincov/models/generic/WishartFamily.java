package org.lincov.models.generic;

import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** Subspaces spanned by matrices XXᵀ/n for square Gaussian X. */
@Component
public final class WishartFamily implements ModelFamily {
    @Override
    public String id() {
        return "wishart";
    }

    @Override
    public String description() {
        return "the span of M Wishart matrices with N degrees of freedom";
    }

    @Override
    public String syntax() {
        return "wishart:N,M[,seed=K]";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        return RandomSubspace.create(id(), request, RandomSubspace.Kind.WISHART);
    }
}
