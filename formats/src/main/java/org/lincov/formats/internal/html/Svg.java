package org.lincov.formats.internal.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** A picture. Coordinates are pixels from the top left corner. */
public final class Svg {
    static final String INK = "#1c2430";
    static final String FAINT = "#e0e4ea";

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    static final String BLUE = COLOURS.get(0);
    static final String RED = COLOURS.get(1);

    /** About the width of a letter. */
    static final int LETTER = 7;

    private final StringBuilder shapes = new StringBuilder();
    private final double width;
    private final double height;

    Svg(double width, double height) {
        this.width = width;
        this.height = height;
    }

    static String shortened(String text, int letters) {
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }

    void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
        open("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
        set("stroke", colour)
                .set("stroke-width", thickness)
                .set("stroke-linecap", "round")
                .close();
    }

    void box(double x, double y, double boxWidth, double boxHeight, String colour) {
        open("rect").set("x", x).set("y", y).set("width", boxWidth).set("height", boxHeight);
        set("fill", colour).set("shape-rendering", "crispEdges").close();
    }

    void dot(double x, double y, double radius, String colour) {
        open("circle")
                .set("cx", x)
                .set("cy", y)
                .set("r", radius)
                .set("fill", colour)
                .close();
    }

    /** Writes a text whose start, middle or end is at the point. */
    void text(double x, double y, String anchor, String text) {
        turnedText(x, y, anchor, 0, text);
    }

    void turnedText(double x, double y, String anchor, int degrees, String text) {
        open("text").set("transform", "translate(" + pixels(x) + " " + pixels(y) + ") rotate(" + degrees + ")");
        set("dy", ".35em").set("text-anchor", anchor).set("fill", INK);
        shapes.append('>').append(Document.escape(text)).append("</text>\n");
    }

    String markup(String description) {
        String size = String.format(
                Locale.ROOT, "width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\"", width, height);
        String label = Document.escape(description);
        return "<svg role=\"img\" aria-label=\"" + label + "\" " + size + ">\n" + shapes + "</svg>";
    }

    private Svg open(String element) {
        shapes.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, double value) {
        return set(attribute, pixels(value));
    }

    private Svg set(String attribute, String value) {
        shapes.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private void close() {
        shapes.append("/>\n");
    }

    /** Rounds to two decimals. With String.format, the pictures of a small fit take longer than the fit. */
    private static String pixels(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString()
                : Double.toString(value);
    }
}
