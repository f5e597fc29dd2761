package org.lincov.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextPageTest {
    @Test
    void anyTextFitsAndLosesOnlySpaces() {
        Random random = new Random(1);
        List<String> parts = List.of("a", "bcdefgh", " ", ",", "'", "(", "/", "_", " - ", "e\u0301", "樹", "𝜃");
        for (int trial = 0; trial < 500; trial++) {
            List<String> used = parts.stream()
                    .filter(part -> part.equals("a") || random.nextBoolean())
                    .toList();
            String text = random.ints(random.nextInt(300), 0, used.size())
                    .mapToObj(used::get)
                    .collect(Collectors.joining());
            int columns = 2 + random.nextInt(100);
            List<String> lines = LineBreaks.wrap(text, columns);

            assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
            assertThat(lines).allSatisfy(line -> {
                assertThat(LineBreaks.width(line)).isLessThanOrEqualTo(columns);
                assertThat(line).doesNotStartWith("\u0301").doesNotEndWith("\ud835");
            });
        }
    }

    @Test
    void anAccentTakesNoColumnAndAnIdeographTwo() {
        assertThat(LineBreaks.width("e\u0301樹𝜃")).isEqualTo(4);
    }

    @Test
    void newickIsBrokenOutsideItsQuotedNames() {
        assertThat(LineBreaks.wrap("(('Homo sapiens':1,'Pan, west':2):3,'Gorilla gorilla':4);", 24))
                .containsExactly("(('Homo sapiens':1,", "'Pan, west':2):3,", "'Gorilla gorilla':4);");
    }

    @Test
    void aLongValueGoesOnBelowItsStart() {
        assertThat(new TextPage().field("Label", "word ".repeat(18) + "end").toString())
                .isEqualTo("Label       " + "word ".repeat(16) + "word\n            word end\n");
    }

    @Test
    void columnsThatDoNotFitFollowInABlockWithTheNamesOfTheRows() {
        ReportTable table = ReportTable.of("Name")
                .columns(IntStream.rangeClosed(1, 11).mapToObj(i -> "c" + i).toList());
        table.add("row", IntStream.rangeClosed(1, 11).mapToDouble(i -> i).toArray());

        assertThat(new TextPage().table(table, 1).toString().lines())
                .hasSize(6)
                .endsWith("", "Name      c11", "row   11.0000");
    }

    @Test
    void aLongNameGoesOnBelowItsNumbers() {
        ReportTable table = ReportTable.of("Name", "estimate");
        table.add("(" + "a".repeat(60) + "," + "b".repeat(60) + ")", 1.0);

        assertThat(new TextPage().table(table, 1).toString().lines())
                .endsWith("(" + "a".repeat(60) + "," + " ".repeat(31) + "1.00000", "  " + "b".repeat(60) + ")");
    }
}
