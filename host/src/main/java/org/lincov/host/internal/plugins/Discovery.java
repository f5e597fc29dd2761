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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lincov.api.Plugin;
import org.lincov.api.internal.TextFile;

/** Finds plugins on the class path, on the module path and in folders of jars. One that fails harms no other. */
public final class Discovery implements Catalog.Sources {
    /** A service loader that has failed this often is not moving on. */
    private static final int MOST_FAILURES = 100;

    private static final int MOST_CAUSES = 4;
    private static final String SERVICES = "META-INF/services/org.lincov.";

    private final Catalog catalog = new Catalog(this);
    private final Map<Path, ClassLoader> loaders = new LinkedHashMap<>();
    private final Set<Path> seenJars = new HashSet<>();
    private final ClassLoader parent = Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Discovery.class.getClassLoader());

    /** One loader for each jar keeps the libraries of two plugins apart. It lists the services of its own jar only. */
    private static final class JarLoader extends URLClassLoader {
        JarLoader(URL jar) {
            super(new URL[] {jar}, Discovery.class.getClassLoader());
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.startsWith(SERVICES) ? findResources(name) : super.getResources(name);
        }
    }

    private Discovery() {}

    public static Catalog search(List<Path> folders) {
        Discovery discovery = new Discovery();
        discovery.catalog.admit(discovery.offers(discovery.parent, Optional.empty()));
        folders.forEach(folder -> discovery.catalog.admit(jarsIn(folder).stream()
                .flatMap(jar -> discovery.offersOf(jar).stream())
                .toList()));
        if (isInBundle() && discovery.catalog.plugins().isEmpty()) {
            throw new IllegalStateException(("Lincov.load() finds no plugins inside an OSGi framework. Use the service"
                            + " org.lincov.host.Lincov, as in '@Reference Lincov lincov', or give plugin objects to"
                            + " Lincov.of. " + String.join(" ", discovery.catalog.problems()))
                    .strip());
        }
        return discovery.catalog;
    }

    private static boolean isInBundle() {
        ClassLoader loader = Discovery.class.getClassLoader();
        try {
            // By name, since the OSGi classes are absent outside a framework.
            return Class.forName("org.osgi.framework.BundleReference", false, loader)
                    .isInstance(loader);
        } catch (ClassNotFoundException e) {
            return false;
        }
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
            try (JarFile file = new JarFile(jar.toFile())) {
                if (file.stream().noneMatch(entry -> entry.getName().startsWith(SERVICES) && entry.getSize() != 0)) {
                    catalog.report(jar.toString(), "it provides nothing; name its classes in META-INF/services");
                    return List.of();
                }
            }
            ClassLoader loader = new JarLoader(jar.toUri().toURL());
            loaders.put(jar, loader);
            return offers(loader, Optional.of(jar));
        } catch (IOException | SecurityException e) {
            catalog.report(jar.toString(), "it is not a readable jar (" + e.getMessage() + ")");
            return List.of();
        }
    }

    private List<Catalog.Offer> offers(ClassLoader loader, Optional<Path> jar) {
        List<Catalog.Offer> offers = new ArrayList<>();
        Catalog.SERVICES.forEach((kind, service) -> load(service, loader, jar, catalog::report)
                .forEach(plugin -> offers.add(new Catalog.Offer(
                        kind, plugin, jar.map(Path::toString).orElseGet(() -> origin(plugin.getClass()))))));
        return offers;
    }

    @Override
    public List<Plugin> providers(Class<? extends Plugin> service, BiConsumer<String, String> report) {
        Discovery.class.getModule().addUses(service);
        List<Plugin> plugins = new ArrayList<>(load(service, parent, Optional.empty(), report));
        loaders.forEach((jar, loader) -> plugins.addAll(load(service, loader, Optional.of(jar), report)));
        return plugins;
    }

    @Override
    public List<Path> jars() {
        return List.copyOf(loaders.keySet());
    }

    private static <T> List<T> load(
            Class<T> service, ClassLoader loader, Optional<Path> jar, BiConsumer<String, String> report) {
        List<T> plugins = new ArrayList<>();
        Iterator<ServiceLoader.Provider<T>> providers =
                ServiceLoader.load(service, loader).stream().iterator();
        for (int failures = 0; failures < MOST_FAILURES; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<T> provider = providers.next();
                // Every loader also lists the providers on the module path.
                if (jar.isEmpty() || !provider.type().getModule().isNamed()) {
                    plugins.add(provider.get());
                }
            } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
                failures++;
                report.accept(jar.map(Path::toString).orElse("class path"), "it fails on loading: " + describe(e));
            }
        }
        return plugins;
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
