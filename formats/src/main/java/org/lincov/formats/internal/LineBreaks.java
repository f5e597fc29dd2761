package org.lincov.formats.internal;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Breaks text into lines that fit a terminal. Nothing is lost but the spaces at the breaks. */
final class LineBreaks {
    private static final String QUOTED = "(?<![\\p{L}\\p{N}])'[^']{0,100}'";

    /**
     * Ways to cut a text into pieces, best first. A piece is cut in the next way only if no line can hold it. Quoted
     * names stay whole where they can, so that a tree in Newick still means the same with its line breaks. So do
     * the names of contrasts, such as "B - A".
     */
    private static final List<Pattern> PIECES = List.of(
            Pattern.compile("(?:" + QUOTED + "| - |[^ ])++ *| +"),
            Pattern.compile("(?:" + QUOTED + "|[^,/])++[,/]* *|[,/]+ *"),
            Pattern.compile("[^ :_+()-]+[ :_+()-]*|[ :_+()-]"),
            Pattern.compile("\\P{M}\\p{M}*|\\p{M}+"));

    private static final Set<UnicodeScript> WIDE_SCRIPTS =
            Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

    /** Greek, Cyrillic and Latin lie below this, and need no look-up of their script. */
    private static final int FIRST_WIDE = 0x1100;

    private final int columns;
    private final List<String> lines = new ArrayList<>();
    private String line = "";

    private LineBreaks(int columns) {
        this.columns = columns;
    }

    /** Returns at least one line. */
    static List<String> wrap(String text, int columns) {
        if (width(text) <= columns) {
            return List.of(text);
        }
        LineBreaks breaks = new LineBreaks(columns);
        breaks.add(text, 0);
        breaks.endLine();
        return breaks.lines;
    }

    /** Returns the columns that a terminal gives the text: none to an accent, and two to an East Asian letter. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int letter = text.codePointAt(i);
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                width += letter >= FIRST_WIDE && WIDE_SCRIPTS.contains(UnicodeScript.of(letter)) ? 2 : 1;
            }
        }
        return width;
    }

    private void add(String piece, int way) {
        int needed = width(piece.stripTrailing());
        if (needed > columns && way < PIECES.size()) {
            PIECES.get(way).matcher(piece).results().map(MatchResult::group).forEach(part -> add(part, way + 1));
            return;
        }
        if (needed > 0 && width(line) + needed > columns) {
            endLine();
        }
        line += piece;
    }

    private void endLine() {
        lines.add(line.stripTrailing());
        line = "";
    }
}
