package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincov.api.InvalidInputException;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Lincov;

class ModelSpecTest {
    private static final Lincov LINCOV = Lincov.load();
    private static final List<String> NAMES = List.of("c", "a", "d-é f", "b");

    private static LinearModel model(String spec) {
        return LINCOV.model(spec.replace("\\n", "\n"), NAMES);
    }

    private static void assertSameSubspace(LinearModel actual, LinearModel expected) {
        assertThat(actual.dimension()).isEqualTo(expected.dimension());
        assertThat(expected.contains(actual)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph: b - a ; 'd-é f'-b\nb-a",
                "graph:from,to\na,b\nb,d-é f",
                "graph:\"\",\"Source\",\"Target\",\"Weight\"\n1,a,b,0.5\n2,b,d-é f,2",
                "graph:# written by networkx\n2 4 {}\n4 3 {'weight': 2}",
                "graph:2 4 0.5\n4 3 0.2\n4 2 0.5",
                "graph:graph { 1 [label=b]; 0 [color=red, name=a]; 2 [label=\"d-é f\"]; 0 -- 1 -- 2 [label=c] }",
                "graph:a\tb\r\nb\t\"d-é f\"",
                "graph:,a,b,d-é f\na,0,1,0\nb,1,0,1\nd-é f,0,1,0",
                "graph:name;a;b;d-é f\na;0;1;0\nb;1;0;1\nd-é f;0;1;0",
                "graph:a b \"d-é f\"\n0 1 0\n0 0 1\n0 0 0",
                "graph:0 0 0 0\n0 0 0 1\n0 0 0 1\n0 1 1 0",
                "graph:/* x */ strict graph G { node [shape=box]; rankdir=LR\n b -- {a \"d-é f\"} [label=\"a --"
                        + " c\"]; c // a -- c\n}",
                "pattern:p,0,0,0/0,q,0,x/0,0,r,y/0,x,y,s",
                "pattern:,a,b,c,d-é f\na,q\nb,x,s\nc,0,0,p\nd-é f,0,y,0,r",
                "orthogonal:[[[0,1,1,0],[1,0,0,0],[1,0,0,0],[0,0,0,0]], [[0,0.1,0,0],[0.1,0,0,0],[0,0,0,0],[0,0,0,0]],"
                        + " [[0,0,0,3],[0,0,1,0],[0,1,0,0],[3,0,0,0]], [[0,0,0,0],[0,0,7,0],[0,7,0,0],[0,0,0,0]]]"
            })
    void everyFormOfAGraphIsOneModel(String spec) {
        assertSameSubspace(model(spec), model("graph:a-b,b-\"d-é f\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tree:((b:1e-3,a:-0)99.1/100:2,('d-é f'[&x={1,2}],(c))):0.5;",
                "tree:(\r\n(a, b)\r\n,(c, d-é_f))",
                "tree:((a,b),(c,d-é_f));\n(a,(b,(c,d-é_f)));",
                "tree:#nexus [a; b]\nbegin trees; translate 1 b, 2 c, 3 'd-é f', 4 a; tree * 'x=y' = [&R]"
                        + " ((1,4),(2,3)); end;",
                "tree:#NEXUS\nBEGIN TAXA; TAXLABELS a b c d-é_f; END; BEGIN TREES; TREE t [&lnP=-1] ="
                        + " ((1,2),(3,4)); END;"
            })
    void everyFormOfATreeIsOneModel(String spec) {
        assertSameSubspace(model(spec), model("tree:((a,b),(c,'d-é f'));"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tree:((a,b),c); | no leaf for
            tree:((a,b),(c,a)); | twice
            tree:((a,b),(c,d) | not valid Newick
            graph:digraph { a -> b } | no directions
            graph:a,b,c\\n0,1,0\\n0,0,0\\n1,0,0 | not symmetric
            pattern:a,b/c,a | size 2
            pattern:a,.,0,0/.,a,0,0/0,0,a,0/0,0,0,a | or 0 off the diagonal
            pattern:a,0,0,x/0,a,0,0/0,0,a,0/y,0,0,a | not symmetric
            basis:[[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]] | no positive definite member
            basis:[[1,2]] | JSON list of matrices
            hyperplane:rank=1 | rank 1
            """)
    void namesTheCauseOfARefusal(String spec, String cause) {
        assertThatThrownBy(() -> model(spec))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void warnsOfUnevenTimesAndOfUnusedTrees() {
        assertThat(LINCOV.model("toeplitz", List.of("week1", "week2", "week4")).warnings())
                .singleElement()
                .asString()
                .contains("unevenly");
        assertThat(LINCOV.model("toeplitz", List.of("2020-01-01", "2020-01-02", "2020-01-09"))
                        .warnings())
                .hasSize(1);
        assertThat(LINCOV.model("toeplitz", List.of("-1", "0", "1")).warnings()).isEmpty();
        assertThat(LINCOV.model("circulant", List.of("2020-01", "2020-02", "2020-03"))
                        .warnings())
                .isEmpty();
        assertThat(LINCOV.model("tree:(a,b);(b,a);").warnings())
                .singleElement()
                .asString()
                .contains("2 trees");
    }

    @Test
    void theNameOfAModelIsASpecForIt() {
        Random random = new Random(1);
        String letters = "ab é-,;:()[]'\"@/_";
        List<String> shapes = LINCOV.enumerate("tree:6").toList();
        for (int trial = 0; trial < 200; trial++) {
            List<String> names = IntStream.range(0, 6)
                    .mapToObj(i -> random.ints(random.nextInt(4), 0, letters.length())
                            .mapToObj(k -> letters.substring(k, k + 1))
                            .collect(Collectors.joining("", "", "v" + i))
                            .strip())
                    .toList();
            String graph = "graph:"
                    + random.ints(4, 1, 6)
                            .mapToObj(i -> i + "-" + (i + 1 + random.nextInt(6 - i)))
                            .collect(Collectors.joining(","));
            for (String numbered : List.of(shapes.get(random.nextInt(shapes.size())), graph)) {
                String spec = Pattern.compile("[1-6]")
                        .matcher(numbered)
                        .replaceAll(match -> "'"
                                + names.get(Integer.parseInt(match.group()) - 1).replace("'", "''") + "'");
                LinearModel model = LINCOV.model(spec, names);
                assertThat(model.basis())
                        .as(spec)
                        .isEqualTo(LINCOV.model(numbered, names).basis())
                        .isEqualTo(LINCOV.model(model.name(), names).basis());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toeplitz:4,band=1",
                "generic:3,2,seed=1",
                "tree:((a:1,'b'),[x]c);",
                "tree:#NEXUS translate 1 a, 2 b; tree t = (1,2);",
                "graph:a-b,'c'",
                "graph:,a,b\na,0,1\nb,1,0",
                "graph:graph { a -- {b c} [x=y] }",
                "pattern:,a,b\na,x,y\nb,y,z",
                "basis:[[[1,0],[0,1]]]",
                "orthogonal:[[[0,1],[1,0]]]"
            })
    void aDamagedSpecGivesAModelOrACleanError(String spec) {
        Random random = new Random(spec.hashCode());
        int start = spec.indexOf(':') + 1;
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder damaged = new StringBuilder(spec);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = start + random.nextInt(damaged.length() - start);
                damaged.replace(
                        at,
                        at + random.nextInt(2),
                        List.of(
                                        "",
                                        "\"",
                                        "\n",
                                        String.valueOf(spec.charAt(random.nextInt(spec.length()))),
                                        String.valueOf((char) random.nextInt(256)))
                                .get(random.nextInt(5)));
            }
            Throwable failure = catchThrowable(() -> LINCOV.model(damaged.toString()));
            if (failure != null) {
                assertThat(failure).as(damaged.toString()).isInstanceOf(InvalidInputException.class);
            }
        }
    }
}
