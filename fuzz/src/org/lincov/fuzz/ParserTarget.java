package org.lincov.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Plugin;
import org.lincov.api.SampleRequest;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.MatrixFormat;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.lincov.api.model.NamedMatrix;

/**
 * Jazzer's entry to the parsers. The first letter of an input chooses formula, pattern, graph or tree, so that one
 * process serves all. Anything but a result or a refusal is a find.
 */
public final class ParserTarget {
    private static final List<String> VARIABLES = List.of("a", "b", "c d");
    private static final ModelFamily GRAPH = plugin(ModelFamily.class, "graph");
    private static final ModelFamily PATTERN = plugin(ModelFamily.class, "pattern");
    private static final ModelFamily TREE = plugin(ModelFamily.class, "tree");
    private static final MatrixFormat LENGTHS = plugin(MatrixFormat.class, "tree");

    private record Text(String text) implements MatrixFormat.Content {
        @Override
        public Path path() {
            throw new UnsupportedOperationException("A tree is read as text.");
        }
    }

    private ParserTarget() {}

    /** Reads one input. Jazzer finds this method by its name. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        String text = new String(input, 1, input.length - 1, StandardCharsets.UTF_8);
        try {
            switch (input[0]) {
                case 'f' -> SampleRequest.defaults().withMean(text);
                case 'p' -> models(PATTERN, text);
                case 'g' -> models(GRAPH, text);
                case 't' -> tree(text);
                default -> {}
            }
        } catch (InvalidInputException refusal) {
            // A clean error is a right answer.
        }
    }

    private static void models(ModelFamily family, String text) {
        for (List<String> variables : List.of(List.<String>of(), VARIABLES)) {
            LinearModel model;
            try {
                model = family.create(ModelRequest.of(text, variables));
            } catch (InvalidInputException refusal) {
                continue;
            }
            if (family == TREE) {
                requireSameAfterWriting(model);
            }
        }
    }

    private static void requireSameAfterWriting(LinearModel model) {
        String newick = model.notation(model.interiorPoint()).orElseThrow();
        try {
            if (!TREE.create(ModelRequest.of(newick, model.variables())).basis().equals(model.basis())) {
                throw new AssertionError("Read back as another tree: " + newick);
            }
        } catch (InvalidInputException refusal) {
            throw new AssertionError("Not read back: " + newick, refusal);
        }
    }

    private static void tree(String text) throws IOException {
        models(TREE, text);
        NamedMatrix matrix = LENGTHS.read(new Text(text), Map.of());
        for (int i = 0; i < matrix.size(); i++) {
            double depth = matrix.get(i, i);
            if (!(Double.isFinite(depth) && matrix.get(0, i) >= 0 && matrix.get(0, i) <= depth)) {
                throw new AssertionError("Leaf " + i + " shares more than its depth, or has none.");
            }
        }
    }

    private static <T extends Plugin> T plugin(Class<T> service, String id) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .filter(plugin -> plugin.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
