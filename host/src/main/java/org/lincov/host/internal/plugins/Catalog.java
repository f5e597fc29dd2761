package org.lincov.host.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Plugin;
import org.lincov.api.Suggestion;
import org.lincov.api.fit.Estimator;
import org.lincov.api.model.MatrixFormat;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.solve.Solver;
import org.lincov.api.track.Tracker;
import org.lincov.host.PluginInfo;

/** The plugins in use, by kind and id. It does not change once it is handed out. */
public final class Catalog {
    static final Map<PluginInfo.Kind, Class<? extends Plugin>> SERVICES =
            Collections.unmodifiableMap(new EnumMap<>(Map.of(
                    PluginInfo.Kind.FAMILY, ModelFamily.class,
                    PluginInfo.Kind.SOLVER, Solver.class,
                    PluginInfo.Kind.TRACKER, Tracker.class,
                    PluginInfo.Kind.ESTIMATOR, Estimator.class)));

    public static final String FROM_PROGRAM = "given by the program";

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*");

    private static final Pattern BUILT_IN = Pattern.compile("org\\.lincov\\.(models|solver|estimators|formats)\\..*");

    private final Map<String, Entry> entries = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();
    private final Sources sources;

    /** A plugin as its source offers it. */
    record Offer(PluginInfo.Kind kind, Plugin plugin, String origin) {}

    /** This is no record, because the first call of a record's equals would slow every start. */
    private static final class Entry {
        final Plugin plugin;
        final PluginInfo.Kind kind;
        final String id;
        final String origin;
        final Supplier<PluginInfo> info;

        Entry(Offer offer, String id, Supplier<PluginInfo> info) {
            plugin = offer.plugin();
            kind = offer.kind();
            origin = offer.origin();
            this.id = id;
            this.info = info;
        }
    }

    /** Where plugins of other modules' services come from. */
    interface Sources {
        List<? extends Plugin> providers(Class<? extends Plugin> service, BiConsumer<String, String> report);

        default List<Path> jars() {
            return List.of();
        }
    }

    Catalog(Sources sources) {
        this.sources = sources;
    }

    public static Catalog of(Collection<? extends Plugin> plugins, Function<Plugin, String> origins) {
        List<Plugin> given = List.copyOf(plugins);
        Catalog catalog = new Catalog(
                (service, report) -> given.stream().filter(service::isInstance).toList());
        catalog.admit(offers(given, origins));
        return catalog;
    }

    /** Returns a catalog with more plugins. A program that names them wants to know at once if one is refused. */
    public Catalog with(List<Plugin> more) {
        Catalog larger = new Catalog(new Sources() {
            @Override
            public List<? extends Plugin> providers(
                    Class<? extends Plugin> service, BiConsumer<String, String> report) {
                return Stream.concat(
                                sources.providers(service, report).stream(),
                                more.stream().filter(service::isInstance))
                        .toList();
            }

            @Override
            public List<Path> jars() {
                return sources.jars();
            }
        });
        larger.entries.putAll(entries);
        larger.admit(offers(more, plugin -> FROM_PROGRAM));
        if (!larger.problems.isEmpty()) {
            throw new InvalidInputException(String.join(" ", larger.problems));
        }
        larger.problems.addAll(problems);
        return larger;
    }

    private static List<Offer> offers(List<Plugin> plugins, Function<Plugin, String> origins) {
        List<Offer> offers = new ArrayList<>();
        for (Plugin plugin : plugins) {
            SERVICES.forEach((kind, service) -> {
                if (service.isInstance(plugin)) {
                    offers.add(new Offer(kind, plugin, origins.apply(plugin)));
                }
            });
        }
        return offers;
    }

    /** Adds the offers of one source. Their order means nothing, so it never decides who gets an id. */
    void admit(List<Offer> offers) {
        Map<String, List<Entry>> claims = new TreeMap<>();
        for (Offer offer : offers) {
            describe(offer)
                    .ifPresent(entry -> claims.computeIfAbsent(key(entry.kind, entry.id), key -> new ArrayList<>())
                            .add(entry));
        }
        claims.forEach((key, rivals) -> {
            winner(rivals, entry -> entry.plugin).ifPresent(entry -> entries.putIfAbsent(key, entry));
            Entry holder = entries.get(key);
            List<Entry> refused = new ArrayList<>(rivals);
            refused.remove(holder);
            String consequence = holder == null ? ", so no plugin of that id is used" : " of " + holder.origin;
            for (Entry rival : refused) {
                report(rival.origin, "it repeats the " + noun(rival.kind) + " id '" + rival.id + "'" + consequence);
            }
        });
    }

    /** Returns who gets an id: the only one that claims it, or else the only built-in one. */
    private static <T> Optional<T> winner(List<T> rivals, Function<T, Plugin> plugin) {
        List<T> entitled = rivals.stream()
                .filter(rival -> rivals.size() == 1 || isBuiltIn(plugin.apply(rival)))
                .toList();
        return entitled.size() == 1 ? Optional.of(entitled.get(0)) : Optional.empty();
    }

    private static boolean isBuiltIn(Plugin plugin) {
        return BUILT_IN.matcher(plugin.getClass().getName()).matches();
    }

    /** A built-in plugin describes itself only on demand, since the tracker must load its kernels for that. */
    private Optional<Entry> describe(Offer offer) {
        Plugin plugin = offer.plugin();
        try {
            if (isBuiltIn(plugin) && ID.matcher(plugin.id()).matches()) {
                return Optional.of(
                        new Entry(offer, plugin.id(), () -> PluginInfo.of(offer.kind(), plugin, offer.origin())));
            }
            PluginInfo info = PluginInfo.of(offer.kind(), plugin, offer.origin());
            if (ID.matcher(info.id()).matches()) {
                return Optional.of(new Entry(offer, info.id(), () -> info));
            }
            report(offer.origin(), "the id '" + info.id() + "' is not lower-case letters, digits and hyphens");
        } catch (RuntimeException | LinkageError e) {
            report(offer.origin(), plugin.getClass().getName() + " fails to describe itself: " + e);
        }
        return Optional.empty();
    }

    void report(String origin, String reason) {
        problems.add(problem(origin, reason));
    }

    private static String problem(String origin, String reason) {
        return "A plugin is not used (" + origin + "): " + reason + ".";
    }

    public <T extends Plugin> List<T> extensions(Class<T> service, Consumer<String> listener) {
        BiConsumer<String, String> report = (origin, reason) -> listener.accept(problem(origin, reason));
        Map<String, List<T>> claims = new TreeMap<>();
        for (Plugin plugin : sources.providers(service, report)) {
            try {
                claims.computeIfAbsent(plugin.id(), id -> new ArrayList<>()).add(service.cast(plugin));
            } catch (RuntimeException | LinkageError e) {
                report.accept(plugin.getClass().getName(), "it fails to describe itself: " + e);
            }
        }
        List<T> usable = new ArrayList<>();
        claims.forEach((id, rivals) -> {
            if (ID.matcher(id).matches()) {
                winner(rivals, rival -> rival).ifPresent(winner -> {
                    usable.add(winner);
                    rivals.remove(winner);
                });
            }
            rivals.forEach(rival -> report.accept(
                    rival.getClass().getName(),
                    "the id '" + id + "' is repeated, or is not lower-case letters, digits and hyphens"));
        });
        return List.copyOf(usable);
    }

    public List<Path> jars() {
        return sources.jars();
    }

    public ModelFamily family(String id) {
        Optional<String> advice = has(PluginInfo.Kind.FAMILY, id) ? Optional.empty() : adviceFor(id);
        if (advice.isPresent()) {
            throw new InvalidInputException("There is no model family '" + id + "'. " + advice.get());
        }
        return (ModelFamily) find(PluginInfo.Kind.FAMILY, id);
    }

    /** Asks the families about the whole name, as for UN(1), and then without its brackets, as for us(visit|id). */
    private Optional<String> adviceFor(String id) {
        return Stream.of(id, id.replaceFirst("\\(.*", ""))
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                .flatMap(name -> entries.values().stream()
                        .filter(entry -> entry.kind == PluginInfo.Kind.FAMILY)
                        .flatMap(entry -> ((ModelFamily) entry.plugin).adviceFor(name).stream()))
                .findFirst();
    }

    public Solver solver(String id) {
        return (Solver) find(PluginInfo.Kind.SOLVER, id);
    }

    public Tracker tracker(String id) {
        return (Tracker) find(PluginInfo.Kind.TRACKER, id);
    }

    public Estimator estimator(String id) {
        return (Estimator) find(PluginInfo.Kind.ESTIMATOR, id);
    }

    public boolean has(PluginInfo.Kind kind, String id) {
        return entries.containsKey(key(kind, id));
    }

    private Plugin find(PluginInfo.Kind kind, String id) {
        Entry entry = entries.get(key(kind, id));
        if (entry != null) {
            return entry.plugin;
        }
        List<String> ids = entries.values().stream()
                .filter(other -> other.kind == kind)
                .map(other -> other.id)
                .toList();
        throw new InvalidInputException("There is no " + noun(kind) + " '" + id + "'." + Suggestion.nearest(id, ids)
                + (ids.isEmpty() ? " None is installed." : " Installed: " + String.join(", ", ids) + "."));
    }

    public List<PluginInfo> plugins() {
        return entries.values().stream()
                .map(entry -> entry.info.get())
                .sorted(Comparator.comparing(PluginInfo::kind))
                .toList();
    }

    /** Names each plugin that a later catalog no longer has. One whose bundle was updated is among them. */
    List<String> missingFrom(Catalog later) {
        return entries.values().stream()
                .filter(entry -> later.entries.values().stream().noneMatch(kept -> kept.plugin.equals(entry.plugin)))
                .map(entry -> "the " + noun(entry.kind) + " '" + entry.id + "' (" + entry.origin + ")")
                .toList();
    }

    public List<String> problems() {
        List<String> all = new ArrayList<>(problems);
        extensions(MatrixFormat.class, all::add);
        return all.stream().sorted().distinct().toList();
    }

    private static String key(PluginInfo.Kind kind, String id) {
        return kind + " " + id.toLowerCase(Locale.ROOT);
    }

    private static String noun(PluginInfo.Kind kind) {
        return kind == PluginInfo.Kind.FAMILY ? "model family" : kind.name().toLowerCase(Locale.ROOT);
    }
}
