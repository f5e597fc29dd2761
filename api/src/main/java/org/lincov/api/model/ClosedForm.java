package org.lincov.api.model;

import java.util.Optional;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;

/** A family's formula for the estimate, where the model has a single critical point. */
@FunctionalInterface
public interface ClosedForm {
    /**
     * Returns the estimate of Σ, or nothing if the formula does not apply.
     *
     * @param sample an invertible sample of all variables, or of one block that the model leaves independent of the
     *     rest and without a shared parameter; the names tell which
     */
    Optional<SymmetricMatrix> estimate(Sample sample);
}
