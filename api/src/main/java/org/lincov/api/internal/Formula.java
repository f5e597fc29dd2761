package org.lincov.api.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;

/**
 * The right side of a model formula, as R expands it.
 *
 * @param variables those that it names, by first use
 * @param terms each as the positions of its variables; main effects come first, then pairs, and so on
 * @param intercept whether the mean has a constant
 */
public record Formula(List<Variable> variables, List<BitSet> terms, boolean intercept) {
    /** The most coefficients that a mean may have. */
    public static final int MAX_COEFFICIENTS = 500;
    /** This name stands for a factor whose levels are the variables of the data, unless a covariate has it. */
    public static final String VARIABLE = "variable";

    /** A column of the data; {@code asFactor} if it stands in factor(). */
    public record Variable(String column, boolean asFactor) {
        /** Returns the start of the names of its coefficients. */
        public String label() {
            return asFactor ? "factor(" + column + ")" : column;
        }
    }

    /**
     * Reads a formula.
     *
     * @throws org.lincov.api.InvalidInputException if the text has an error
     */
    public static Formula parse(String text) {
        return FormulaParser.parse(text);
    }

    /** Returns the formula with one main effect for each column. */
    public static Formula additive(List<String> columns, boolean intercept) {
        return new Formula(
                columns.stream().map(name -> new Variable(name, false)).toList(),
                IntStream.range(0, columns.size()).mapToObj(Formula::mainEffect).toList(),
                intercept);
    }

    /** Refuses a mean with too many coefficients. */
    public static void requireWithinLimit(int coefficients) {
        if (coefficients > MAX_COEFFICIENTS) {
            throw new InvalidInputException("The mean has more than " + MAX_COEFFICIENTS
                    + " coefficients, which is the limit. Use fewer terms, or factors with fewer levels.");
        }
    }

    static BitSet mainEffect(int variable) {
        BitSet term = new BitSet();
        term.set(variable);
        return term;
    }

    /**
     * Tells whether a factor loses its first level in a term. It does if an earlier term covers the rest of this one,
     * which is the rule of R's model.matrix.
     */
    public boolean usesContrasts(int term, int variable) {
        BitSet rest = (BitSet) terms.get(term).clone();
        rest.clear(variable);
        return rest.isEmpty()
                || terms.subList(0, term).stream()
                        .anyMatch(earlier -> rest.stream().allMatch(earlier::get));
    }
}
