package org.lincov.formats.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.TextFile;

/** Text whose cells stand between commas, semicolons, tabs, bars or runs of blanks. */
final class DelimitedText implements Grid {
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\\w\".\\r\\n+-])\"?", Pattern.CASE_INSENSITIVE);
    private static final int PROBE_CHARACTERS = 1 << 16;
    private static final int PROBE_ROWS = 200;

    private final Source source;
    private final char delimiter;

    private interface Source {
        Reader open() throws IOException;
    }

    /** Notes whether cells were quoted, and keeps an empty pair of quotes from passing for a blank. */
    private static final class Quotes implements FieldModifier {
        boolean allQuoted = true;

        @Override
        public String modify(long line, int index, boolean quoted, String field) {
            allQuoted &= quoted || field.isEmpty();
            return quoted && field.isEmpty() ? " " : field;
        }
    }

    private static final class TabsAsSpaces extends FilterReader {
        private boolean quoted;

        TabsAsSpaces(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                quoted = buffer[i] != '\n' && (quoted ^ (buffer[i] == '"'));
                buffer[i] = buffer[i] == '\t' && !quoted ? ' ' : buffer[i];
            }
            return count;
        }
    }

    private DelimitedText(Source source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
    }

    static Grid open(TextFile file, Settings settings) throws IOException {
        CharBuffer buffer = CharBuffer.allocate(PROBE_CHARACTERS);
        try (Reader reader = file.open()) {
            int count = 0;
            while (count >= 0 && buffer.hasRemaining()) {
                count = reader.read(buffer);
            }
        }
        String probe = buffer.flip().toString();
        Matcher declared = DECLARATION.matcher(probe);
        char delimiter = settings.delimiter.orElseGet(
                () -> declared.lookingAt() ? declared.group(1).charAt(0) : recognise(probe));
        return new DelimitedText(file::open, delimiter);
    }

    /** The delimiter splits most lines, and of those that do, it leaves the most text as numbers. */
    private static char recognise(String probe) {
        char best = ' ';
        long bestScore = 0;
        for (char candidate : DELIMITERS) {
            List<Row> rows = lastHalf(probe, candidate);
            if (2 * rows.stream().filter(row -> row.width() > 1).count() > rows.size() && score(rows) > bestScore) {
                best = candidate;
                bestScore = score(rows);
            }
        }
        // Between blanks, commas may be decimal marks, and tabs and bars may be mere layout.
        List<Row> blanks = lastHalf(probe, ' ');
        boolean decimalCommas = best == ','
                && blanks.stream()
                        .allMatch(row -> row.width() > 1
                                && row.cells().stream()
                                        .allMatch(cell -> cell.indexOf(',') < 0
                                                || (Cells.isNumber(cell)
                                                        && !cell.endsWith(",")
                                                        && !cell.startsWith(","))));
        boolean alignment = best == '\t' && blanks.stream().noneMatch(row -> row.has(Cells.Kind.WORD));
        return (decimalCommas || alignment || best == '|') && digits(blanks) > digits(lastHalf(probe, best))
                ? ' '
                : best;
    }

    /** Titles stand at the top, and would outvote a short table. */
    private static List<Row> lastHalf(String probe, char delimiter) {
        List<Row> rows = new ArrayList<>();
        new DelimitedText(() -> new StringReader(probe), delimiter)
                .scan(row -> rows.add(row) && rows.size() < PROBE_ROWS);
        List<Row> numeric = rows.stream()
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit)))
                .toList();
        return numeric.subList(numeric.size() / 3, numeric.size());
    }

    private static long score(List<Row> rows) {
        return numbers(rows).mapToLong(String::length).sum();
    }

    private static long digits(List<Row> rows) {
        return numbers(rows)
                .flatMapToInt(String::chars)
                .filter(Character::isDigit)
                .count();
    }

    private static Stream<String> numbers(List<Row> rows) {
        return rows.stream().flatMap(row -> row.cells().stream()).filter(Cells::isNumber);
    }

    @Override
    public Optional<Character> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        scan(row -> {
            requireClosedQuotes(row);
            return (row.line() == 1 && row.cell(0).toLowerCase(Locale.ROOT).startsWith("sep=")) || visitor.test(row);
        });
    }

    private void scan(Predicate<Row> visitor) {
        Quotes quotes = new Quotes();
        CsvReader.CsvReaderBuilder format = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
        try (Reader text = source.open();
                CsvReader<CsvRecord> records = format.build(
                        CsvRecordHandler.of(handler -> handler.fieldModifier(quotes)),
                        delimiter == ' ' ? new TabsAsSpaces(text) : text)) {
            for (CsvRecord record : records) {
                Optional<Row> row = row(record, quotes.allQuoted);
                quotes.allQuoted = true;
                if (row.isPresent() && !visitor.test(row.get())) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    "This cannot be read as a table: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Row> row(CsvRecord record, boolean quoted) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        boolean content = false;
        for (int i = 0; i < record.getFieldCount(); i++) {
            String field = record.getField(i);
            if (delimiter != ' ' || !(field.isEmpty() || field.equals("|"))) {
                String cell = unquoted(Cells.clean(field));
                content |= !cell.isEmpty() && !isRule(cell);
                cells.add(cell);
            }
        }
        if (delimiter == ' ' && cells.size() > 1 && cells.get(0).equals("#")) {
            cells.remove(0);
            cells.set(0, "# " + cells.get(0));
        }
        return content ? Optional.of(new Row(record.getStartingLineNumber(), cells, quoted)) : Optional.empty();
    }

    private static boolean isRule(String cell) {
        return (cell.startsWith("--") || cell.startsWith(":-")) && cell.matches("[-+:]{3,}");
    }

    /** Quotes that follow a blank are left in the cell by the parser. */
    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? Cells.clean(cell.substring(1, cell.length() - 1)) : cell;
    }

    /** The parser lets an open quote swallow the following rows, which then show as lines inside one cell. */
    private void requireClosedQuotes(Row row) {
        for (String cell : row.cells()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines().skip(1).anyMatch(line -> isLikeRow(line, row.width()))) {
                throw new InvalidInputException("A quote that opens on line " + row.line() + " is not closed there.");
            }
        }
    }

    private boolean isLikeRow(String line, int width) {
        String[] cells = line.split(Pattern.quote(String.valueOf(delimiter)), -1);
        return cells.length >= width && Arrays.stream(cells).map(Cells::clean).anyMatch(Cells::isNumber);
    }
}
