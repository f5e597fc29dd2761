package org.lincov.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsgiIT {
    /** Installs every jar as a bundle, the API too, and prints the services of those that start. */
    private static final String ALL_AS_BUNDLES = """
            import java.util.*;
            import org.osgi.framework.*;
            import org.osgi.framework.launch.*;
            public class All {
                public static void main(String[] jars) throws Exception {
                    FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class).findFirst().get();
                    Framework framework = factory.newFramework(new HashMap<>());
                    framework.start();
                    try {
                        BundleContext context = framework.getBundleContext();
                        List<Bundle> bundles = new ArrayList<>();
                        for (String jar : jars) bundles.add(context.installBundle(jar));
                        for (Bundle bundle : bundles) bundle.start();
                        for (var found : context.getAllServiceReferences(null, "(objectClass=org.lincov.*)")) {
                            Object service = found.getBundle().getBundleContext().getService(found);
                            System.out.println(service.getClass().getSimpleName());
                        }
                    } finally {
                        framework.stop();
                    }
                }
            }""";

    @TempDir
    Path folder;

    private static Path framework(String name) {
        return Path.of("target", "frameworks", name + ".jar").toAbsolutePath();
    }

    @ParameterizedTest
    @ValueSource(strings = {"felix", "equinox"})
    void aPluginComesAndGoesWhileTheFrameworkRuns(String name) throws Exception {
        String classPath = Stream.of(
                        framework(name),
                        Built.ROOT.resolve("examples/osgi-embedding/target/classes"),
                        Built.jar("api"),
                        Built.jar("host"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(Built.run(
                                folder,
                                Built.JAVA,
                                "-cp",
                                classPath,
                                "org.lincov.examples.osgi.Embedding",
                                Built.HOME,
                                folder)
                        .success())
                .containsSubsequence(
                        "objective -5.346601549",
                        "ALL_CRITICAL_POINTS",
                        "has degree 11",
                        "After uninstalling: There is no model family 'block-toeplitz'");
    }

    @Test
    void everyBundleResolvesInFelixWithNothingFromOutside() throws Exception {
        Stream<Path> ode = Stream.concat(
                Stream.of(Built.jar("examples/ode-tracker-plugin")),
                Built.files(Built.ROOT.resolve("examples/ode-tracker-plugin/target/lib")).stream()
                        .filter(jar -> jar.toString().contains("hipparchus-ode")));
        Stream<Object> jars = Stream.of(
                        Built.files(Built.HOME.resolve("bundles")).stream(),
                        Built.files(Built.HOME.resolve("plugins")).stream(),
                        ode)
                .flatMap(Function.identity())
                .map(Path::toUri);
        Path source = Files.writeString(folder.resolve("All.java"), ALL_AS_BUNDLES);
        assertThat(Built.run(
                                folder,
                                Stream.concat(Stream.of(Built.JAVA, "-cp", framework("felix"), source), jars)
                                        .toArray())
                        .success()
                        .lines())
                .contains(
                        "LincovComponent",
                        "ToeplitzFamily",
                        "TreeFamily",
                        "PatternFamily",
                        "BasisFamily",
                        "HomotopySolver",
                        "SimdTracker",
                        "MaximumLikelihood",
                        "BlockToeplitzFamily",
                        "OdeTracker");
    }
}
