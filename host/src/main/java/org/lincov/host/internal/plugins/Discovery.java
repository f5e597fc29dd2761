package org.lincov.host.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lincov.api.Plugin;
import org.lincov.api.internal.TextFile;

/** Finds plugins on the class path, on the module path and in folders of jars. One that fails harms no other. */
public final class Discovery {
    /** A service loader that has failed this often is not moving on. */
    private static final int MOST_FAILURES = 100;

    private static final int MOST_CAUSES = 4;

    private final Catalog catalog = new Catalog();
    private final Set<Path> seenJars = new HashSet<>();
    private final ClassLoader parent = Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Discovery.class.getClassLoader());
    private int failures;

    /** One loader for each jar keeps the libraries of two plugins apart. It lists the services of its own jar only. */
    private static final class JarLoader extends URLClassLoader {
        JarLoader(URL jar) {
            super(new URL[] {jar}, Discovery.class.getClassLoader());
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.startsWith("META-INF/services/org.lincov.") ? findResources(name) : super.getResources(name);
        }
    }

    private Discovery() {}

    public static Catalog search(List<Path> folders) {
        Discovery discovery = new Discovery();
        discovery.catalog.admit(discovery.offers(discovery.parent, Optional.empty()));
        folders.forEach(folder -> discovery.catalog.admit(jarsIn(folder).stream()
                .flatMap(jar -> discovery.offersOf(jar).stream())
                .toList()));
        return discovery.catalog;
    }

    private static List<Path> jarsIn(Path folder) {
        if (Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.failure("read the plugin folder", folder, e);
        }
    }

    private List<Catalog.Offer> offersOf(Path jar) {
        try {
            if (!seenJars.add(jar.toRealPath())) {
                return List.of();
            }
            // A class loader passes over a broken jar in silence.
            new JarFile(jar.toFile()).close();
            int earlierFailures = failures;
            List<Catalog.Offer> offers = offers(new JarLoader(jar.toUri().toURL()), Optional.of(jar));
            if (offers.isEmpty() && failures == earlierFailures) {
                catalog.report(jar.toString(), "it provides nothing; name its classes in META-INF/services");
            }
            return offers;
        } catch (IOException | SecurityException e) {
            catalog.report(jar.toString(), "it is not a readable jar (" + e.getMessage() + ")");
            return List.of();
        }
    }

    private List<Catalog.Offer> offers(ClassLoader loader, Optional<Path> jar) {
        List<Catalog.Offer> offers = new ArrayList<>();
        Catalog.SERVICES.forEach((kind, service) -> {
            Iterator<? extends ServiceLoader.Provider<? extends Plugin>> providers =
                    ServiceLoader.load(service, loader).stream().iterator();
            for (int limit = failures + MOST_FAILURES; failures < limit; ) {
                try {
                    if (!providers.hasNext()) {
                        break;
                    }
                    ServiceLoader.Provider<? extends Plugin> provider = providers.next();
                    // Every loader also lists the providers on the module path.
                    if (jar.isEmpty() || !provider.type().getModule().isNamed()) {
                        offers.add(new Catalog.Offer(
                                kind,
                                provider.get(),
                                jar.map(Path::toString).orElseGet(() -> origin(provider.type()))));
                    }
                } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
                    failures++;
                    catalog.report(jar.map(Path::toString).orElse("class path"), "it fails on loading: " + describe(e));
                }
            }
        });
        return offers;
    }

    private static String describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(cause -> Objects.requireNonNullElse(
                        cause.getMessage(), cause.getClass().getSimpleName()))
                .collect(Collectors.joining(": "));
    }

    private static String origin(Class<?> type) {
        if (type.getModule().isNamed()) {
            return "module " + type.getModule().getName();
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? "class path"
                : "class path, " + new File(source.getLocation().getPath()).getName();
    }
}
