package org.lincov.api.internal;

import org.lincov.api.Attributes;
import org.lincov.api.InvalidInputException;

/** Checks that attributes belong to the variables that they are given with. */
public final class AttributeSizes {
    private AttributeSizes() {}

    /** Returns the attributes, after checking that each has a cell for this many variables. */
    public static Attributes checked(Attributes attributes, int variables) {
        for (String name : attributes.columns()) {
            int cells = attributes.text(name).size();
            if (cells != variables) {
                throw new InvalidInputException(
                        "The attribute '" + name + "' has " + cells + " cells for " + variables + " variables.");
            }
        }
        return attributes;
    }
}
