package org.lincov.formats.internal.html;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lincov.formats.internal.NumberText;

/**
 * A self-contained HTML page. All text is escaped here or in {@link Svg}, and the page allows no script and no request.
 */
public final class Document {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\r\\t]]");
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 1080px;
              margin: 2em auto; padding: 0 1.2em; overflow-wrap: anywhere; }
            h1 { font-size: 1.6em; margin-bottom: .4em; }
            h2 { font-size: 1.15em; margin-top: 1.6em; border-bottom: 1px solid #d8dde4; }
            .good, .doubt { padding: .6em .9em; border-left: 4px solid #1a7f4b; background: #edf8f1; }
            .doubt { border-color: #b86e00; background: #fdf5e6; }
            dl { display: grid; grid-template-columns: 6em 1fr; }
            dt { color: #566070; }
            dd { margin: 0; }
            .scroll { overflow-x: auto; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
            th, td { padding: .2em .7em; border-bottom: 1px solid #e6e9ee; text-align: left; vertical-align: top; }
            th { vertical-align: bottom; }
            .number { text-align: right; }
            .figures { display: flex; flex-wrap: wrap; gap: .5em 1.5em; }
            figure { margin: .6em 0; max-width: 100%; }
            figcaption { color: #566070; font-size: .9em; width: 0; min-width: 100%; }
            svg { max-width: 100%; height: auto; font-size: 12px; display: block; }
            pre { background: #f5f6f8; padding: .8em; overflow-x: auto; }
            """;

    private final StringBuilder html = new StringBuilder();

    /** A picture and the words below it. */
    public record Figure(Svg picture, String caption) {}

    public Document(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
                        + " 'unsafe-inline'\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", title);
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", "", title);
    }

    static String escape(String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
        return UNPRINTABLE.matcher(escaped).replaceAll("\uFFFD");
    }

    public Document heading(String text) {
        return element("h2", "", text);
    }

    public Document paragraph(String text) {
        return element("p", "", text);
    }

    /** Adds a line for each value, after its label. */
    Document labelled(Map<String, String> lines) {
        html.append("<dl>\n");
        lines.forEach((label, value) -> element("dt", "", label).element("dd", "", value));
        html.append("</dl>\n");
        return this;
    }

    public Document verdict(boolean good, String text) {
        return element("p", good ? "good" : "doubt", text);
    }

    public Document warning(String text) {
        return verdict(false, text);
    }

    public Document listing(String text) {
        return element("pre", "", text);
    }

    /** Adds a table. A column that has only numbers and empty cells stands to the right. */
    public Document table(List<String> header, List<List<Object>> rows) {
        Predicate<Object> numeric = cell -> cell instanceof Number || cell.equals("");
        return table(header, rows, column -> rows.stream().allMatch(row -> numeric.test(row.get(column))));
    }

    /** Adds as many columns as the header names. */
    Document table(List<String> header, List<List<Object>> rows, IntPredicate alignedRight) {
        List<String> styles = IntStream.range(0, header.size())
                .mapToObj(column -> alignedRight.test(column) ? "number" : "")
                .toList();
        html.append("<div class=\"scroll\"><table>\n<tr>");
        IntStream.range(0, header.size()).forEach(i -> element("th", styles.get(i), header.get(i)));
        for (List<Object> row : rows) {
            html.append("</tr>\n<tr>");
            for (int i = 0; i < header.size(); i++) {
                Object cell = row.get(i);
                element("td", styles.get(i), cell instanceof Double x ? NumberText.brief(x, 6) : cell.toString());
            }
        }
        html.append("</tr>\n</table></div>\n");
        return this;
    }

    /** Adds figures side by side. */
    public Document figures(List<Figure> figures) {
        html.append("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            html.append("<figure>").append(figure.picture.markup(figure.caption));
            element("figcaption", "", figure.caption);
            html.append("</figure>\n");
        }
        html.append("</div>\n");
        return this;
    }

    private Document element(String tag, String style, String text) {
        String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
        html.append("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">\n");
        return this;
    }

    @Override
    public String toString() {
        return html + "</body>\n</html>\n";
    }
}
