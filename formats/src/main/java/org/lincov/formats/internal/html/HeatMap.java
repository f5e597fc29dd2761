package org.lincov.formats.internal.html;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.lincov.api.SymmetricMatrix;
import org.lincov.formats.internal.NumberText;

/** A matrix as coloured cells: blue above zero, orange below. The scale of the colours stands beneath. */
final class HeatMap {
    private static final int SIDE = 250;
    private static final int MOST_CELLS = 60;
    private static final int MOST_LABELS = 20;
    private static final int MOST_NUMBERS = 6;
    private static final int LONGEST_LABEL = 10;

    /** The scale has this many steps on each side of zero. */
    private static final int SCALE_STEPS = 12;

    private static final int SCALE_GAP = 8;
    private static final int SCALE_BAR = 10;
    private static final int SCALE_LABELS = 22;

    /** The strongest colour leaves dark digits readable. */
    private static final double STRONGEST = 0.7;

    private HeatMap() {}

    static double largest(SymmetricMatrix matrix) {
        return Arrays.stream(matrix.toArray()).map(Math::abs).max().orElseThrow();
    }

    /** Draws the matrix with the strongest colour at ±{@code limit}. */
    static Document.Figure of(SymmetricMatrix matrix, List<String> names, double limit, String title) {
        int n = matrix.size();
        int pooled = 1 + (n - 1) / MOST_CELLS;
        int cells = 1 + (n - 1) / pooled;
        double size = (double) SIDE / cells;
        List<String> labels = n > MOST_LABELS
                ? List.of()
                : names.stream().map(name -> Svg.shortened(name, LONGEST_LABEL)).toList();
        int margin =
                6 + Svg.LETTER * labels.stream().mapToInt(String::length).max().orElse(0);
        Svg svg = new Svg(margin + SIDE, SIDE + margin + SCALE_GAP + SCALE_BAR + SCALE_LABELS);
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                double value = extreme(matrix, i * pooled, j * pooled, pooled);
                svg.box(margin + j * size, i * size, size, size, colour(limit == 0 ? 0 : value / limit));
                if (n <= MOST_NUMBERS) {
                    svg.text(margin + (j + 0.5) * size, (i + 0.5) * size, "middle", digits(value, limit));
                }
            }
        }
        for (int i = 0; i < labels.size(); i++) {
            svg.text(margin - 4, (i + 0.5) * size, "end", labels.get(i));
            svg.turnedText(margin + (i + 0.5) * size, SIDE + 4, "end", -90, labels.get(i));
        }
        if (limit > 0) {
            drawScale(svg, margin, SIDE + margin + SCALE_GAP, limit);
        }
        String ending = limit > 0 ? "." : ". Every entry is 0.";
        String pooling = " A cell shows the most extreme of " + pooled + " × " + pooled + " entries.";
        return new Document.Figure(svg, title + ending + (pooled > 1 ? pooling : ""));
    }

    private static void drawScale(Svg svg, double left, double top, double limit) {
        double width = (double) SIDE / (2 * SCALE_STEPS + 1);
        for (int step = -SCALE_STEPS; step <= SCALE_STEPS; step++) {
            svg.box(left + (step + SCALE_STEPS) * width, top, width, SCALE_BAR, colour((double) step / SCALE_STEPS));
        }
        double labels = top + SCALE_BAR + SCALE_LABELS / 2.0;
        svg.text(left, labels, "start", NumberText.brief(-limit, 3));
        svg.text(left + SIDE / 2.0, labels, "middle", "0");
        svg.text(left + SIDE, labels, "end", NumberText.brief(limit, 3));
    }

    private static String digits(double value, double limit) {
        return limit >= 0.01 && limit < 100_000
                ? NumberText.fixed(value, Math.max(0, Math.min(3, 2 - (int) Math.floor(Math.log10(limit)))))
                : NumberText.brief(value, 1);
    }

    private static double extreme(SymmetricMatrix matrix, int row, int column, int span) {
        double extreme = 0;
        for (int i = row; i < Math.min(matrix.size(), row + span); i++) {
            for (int j = column; j < Math.min(matrix.size(), column + span); j++) {
                extreme = Math.abs(matrix.get(i, j)) > Math.abs(extreme) ? matrix.get(i, j) : extreme;
            }
        }
        return extreme;
    }

    private static String colour(double share) {
        byte[] channels = HexFormat.of().parseHex((share < 0 ? Svg.RED : Svg.BLUE).substring(1));
        for (int i = 0; i < channels.length; i++) {
            channels[i] =
                    (byte) Math.round(250 + STRONGEST * Math.abs(share) * (Byte.toUnsignedInt(channels[i]) - 250));
        }
        return "#" + HexFormat.of().formatHex(channels);
    }
}
