package org.lincov.api.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;

/**
 * Reads a {@link Formula}. The text is only ever parsed, never evaluated.
 *
 * <pre>
 * sum         = summand (("+" | "-") summand)*
 * summand     = "0" | "1" | interaction ("*" interaction)*
 * interaction = atom (":" atom)*
 * atom        = name | "factor(" name ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
    private static final Pattern NAME = Pattern.compile("`([^`]+)`|([\\p{L}._][\\p{L}\\p{M}\\p{N}._]*)");
    private static final Pattern CONSTANT = Pattern.compile("[01](?=\\s*([-+]|$))");
    private static final int DEEPEST_BRACKETS = 20;
    private static final int LONGEST_EXCERPT = 20;

    private final String text;
    private final List<Formula.Variable> variables = new ArrayList<>();
    private boolean intercept = true;
    private int position;
    private int depth;

    private FormulaParser(String text) {
        this.text = text;
    }

    /** Returns the formula, or says with an {@link InvalidInputException} where the text is wrong. */
    static Formula parse(String text) {
        FormulaParser parser = new FormulaParser(text);
        parser.accept('~');
        List<BitSet> terms = parser.sum().stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList();
        if (parser.position < parser.text.length()) {
            throw parser.unexpected("+, -, * or :");
        }
        return new Formula(List.copyOf(parser.variables), terms, parser.intercept);
    }

    private Set<BitSet> sum() {
        Set<BitSet> terms = new LinkedHashSet<>();
        boolean remove = accept('-');
        do {
            Matcher constant = next(CONSTANT);
            if (depth == 0 && constant.lookingAt()) {
                intercept = constant.group().equals("1") != remove;
                position = constant.end();
            } else if (remove) {
                terms.removeAll(product());
            } else {
                terms.addAll(product());
                Formula.requireWithinLimit(terms.size());
            }
            remove = accept('-');
        } while (remove || accept('+'));
        return terms;
    }

    private Set<BitSet> product() {
        Set<BitSet> terms = interaction();
        while (accept('*')) {
            Set<BitSet> right = interaction();
            Set<BitSet> both = crossed(terms, right);
            terms.addAll(right);
            terms.addAll(both);
        }
        return terms;
    }

    private Set<BitSet> interaction() {
        Set<BitSet> terms = atom();
        while (accept(':')) {
            terms = crossed(terms, atom());
        }
        return terms;
    }

    private static Set<BitSet> crossed(Set<BitSet> left, Set<BitSet> right) {
        Set<BitSet> terms = new LinkedHashSet<>();
        for (BitSet first : left) {
            for (BitSet second : right) {
                BitSet union = (BitSet) first.clone();
                union.or(second);
                terms.add(union);
            }
            Formula.requireWithinLimit(terms.size());
        }
        return terms;
    }

    private Set<BitSet> atom() {
        if (accept('(')) {
            if (++depth > DEEPEST_BRACKETS) {
                throw error("brackets may be nested " + DEEPEST_BRACKETS + " deep");
            }
            Set<BitSet> terms = sum();
            close();
            depth--;
            return terms;
        }
        int start = next(NAME).regionStart();
        Formula.Variable variable = new Formula.Variable(name(), false);
        if (accept('(')) {
            if (!List.of("factor", "as.factor").contains(variable.column())) {
                position = start;
                throw error("the only function is factor(). Add the values of others as a column of the table");
            }
            variable = new Formula.Variable(name(), true);
            close();
        }
        if (!variables.contains(variable)) {
            if (variables.size() == Formula.MAX_COEFFICIENTS) {
                throw error("it may name at most " + Formula.MAX_COEFFICIENTS + " columns");
            }
            variables.add(variable);
        }
        return new LinkedHashSet<>(List.of(Formula.mainEffect(variables.indexOf(variable))));
    }

    private String name() {
        Matcher name = next(NAME);
        if (!name.lookingAt()) {
            throw unexpected("the name of a column");
        }
        position = name.end();
        return name.group(1) == null ? name.group(2) : name.group(1);
    }

    private void close() {
        if (!accept(')')) {
            throw unexpected("a closing bracket");
        }
    }

    private Matcher next(Pattern token) {
        skipBlanks();
        return token.matcher(text).region(position, text.length());
    }

    private boolean accept(char symbol) {
        skipBlanks();
        boolean found = position < text.length() && text.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private void skipBlanks() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private InvalidInputException unexpected(String expected) {
        if (text.startsWith("~", position)) {
            return error("give only the right side of the formula");
        }
        if (text.indexOf('|', position) >= 0) {
            return error("random effects belong in the model, such as compound-symmetry or growth");
        }
        return error("expected " + expected + ". Put a name with blanks or symbols in backticks");
    }

    private InvalidInputException error(String cause) {
        String rest = text.substring(position, Math.min(text.length(), position + LONGEST_EXCERPT));
        String place = rest.isEmpty() ? "its end" : "character " + (position + 1) + " ('" + rest + "')";
        return new InvalidInputException("The formula of the mean has an error at " + place + ": " + cause + ".");
    }
}
