package org.lincov.host.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.Plugin;
import org.lincov.api.Sample;
import org.lincov.api.fit.Comparison;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFiles;
import org.lincov.api.solve.Degree;
import org.lincov.host.Attempt;
import org.lincov.host.Lincov;
import org.lincov.host.LincovFactory;
import org.lincov.host.Options;
import org.lincov.host.PluginInfo;
import org.lincov.host.internal.plugins.Catalog;
import org.lincov.host.internal.plugins.Discovery;
import org.lincov.host.internal.plugins.MissingClasses;
import org.lincov.host.internal.store.RecentWitnesses;
import org.lincov.host.internal.store.WitnessStore;

/** The facade over a catalog of plugins. The catalog is fixed, except in OSGi. */
public abstract class DefaultLincov implements Lincov {
    private final RecentWitnesses recent;

    DefaultLincov() {
        this(new RecentWitnesses());
    }

    private DefaultLincov(RecentWitnesses recent) {
        this.recent = recent;
    }

    /** Makes the facades of {@link Lincov#load} and {@link Lincov#of}. */
    public static final class Factory implements LincovFactory {
        @Override
        public Lincov load(List<Path> pluginFolders) {
            return over(Discovery.search(pluginFolders));
        }

        @Override
        public Lincov of(Collection<? extends Plugin> plugins) {
            return over(Catalog.of(plugins, plugin -> Catalog.FROM_PROGRAM));
        }
    }

    private static Lincov over(Catalog catalog) {
        return new DefaultLincov() {
            @Override
            Catalog catalog() {
                return catalog;
            }
        };
    }

    abstract Catalog catalog();

    Path locate(String name) {
        return Path.of(name);
    }

    ModelFiles wrap(ModelFiles files) {
        return files;
    }

    private ModelFiles files(Catalog catalog) {
        return wrap(new SpecFiles(catalog, this::locate));
    }

    @Override
    public Lincov with(Plugin... plugins) {
        List<Plugin> more = List.of(plugins);
        // Refuse a taken id now, and not at the first call.
        catalog().with(more);
        return derived(() -> catalog().with(more), this::locate, this::wrap);
    }

    @Override
    public Lincov withFiles(Function<String, Path> locator) {
        return derived(this::catalog, locator, this::wrap);
    }

    @Override
    public Lincov withFileWrapper(UnaryOperator<ModelFiles> wrapper) {
        return derived(this::catalog, this::locate, files -> wrapper.apply(wrap(files)));
    }

    private Lincov derived(
            Supplier<Catalog> catalogs, Function<String, Path> locator, UnaryOperator<ModelFiles> wrapper) {
        return new DefaultLincov(recent) {
            @Override
            Catalog catalog() {
                return catalogs.get();
            }

            @Override
            Path locate(String name) {
                return locator.apply(name);
            }

            @Override
            ModelFiles wrap(ModelFiles files) {
                return wrapper.apply(files);
            }
        };
    }

    private <T> T using(Function<Catalog, T> work) {
        return MissingClasses.explained(this::catalog, work);
    }

    private FacadeCall call(Catalog catalog, Options options) {
        WitnessStore witnesses = new WitnessStore(options, options.caching() ? recent : new RecentWitnesses());
        return new FacadeCall(catalog, options, witnesses, Optional.empty());
    }

    @Override
    public LinearModel model(String spec, List<String> variables) {
        return using(catalog -> Specs.model(catalog, files(catalog), spec, variables));
    }

    @Override
    public List<LinearModel> models(List<String> specs, Sample sample) {
        return using(catalog -> Specs.models(catalog, files(catalog), specs, sample));
    }

    @Override
    public Stream<String> enumerate(String list) {
        return using(catalog -> Specs.enumerate(catalog, list));
    }

    @Override
    public Fit fit(LinearModel model, Sample sample, Options options) {
        return using(catalog -> call(catalog, options)
                .checkedFor(List.of(model), List.of(sample))
                .fit(model, sample, options.context()));
    }

    @Override
    public List<Attempt<Fit>> fitAll(LinearModel model, List<Sample> samples, Options options) {
        return all(model, samples, options, FacadeCall::fit);
    }

    @Override
    public List<Attempt<CriticalPoints>> criticalPointsOfAll(LinearModel model, List<Sample> samples, Options options) {
        return all(model, samples, options, FacadeCall::criticalPoints);
    }

    private <T> List<Attempt<T>> all(
            LinearModel model, List<Sample> samples, Options options, ParallelSamples.Work<T> work) {
        return using(catalog -> {
            FacadeCall call = call(catalog, options).checkedFor(List.of(model), samples);
            return new ParallelSamples<>(call, model, work).run(samples, options.context());
        });
    }

    @Override
    public CriticalPoints criticalPoints(LinearModel model, Sample sample, Options options) {
        return using(catalog -> call(catalog, options)
                .checkedFor(List.of(model), List.of(sample))
                .criticalPoints(model, sample, options.context()));
    }

    @Override
    public Evaluation evaluate(LinearModel model, Sample sample, double[] theta, Options options) {
        return using(catalog ->
                catalog.estimator(options.estimator()).evaluate(FitRequest.of(model, sample), theta.clone()));
    }

    @Override
    public Degree degree(LinearModel model, Likelihood likelihood, Options options) {
        return using(catalog -> call(catalog, options).degree(model, likelihood));
    }

    @Override
    public Comparison compare(List<LinearModel> models, Sample sample, Options options) {
        return compareMeans(models, Collections.nCopies(models.size(), sample), options);
    }

    @Override
    public Comparison compareMeans(List<LinearModel> models, List<Sample> samples, Options options) {
        return using(catalog -> {
            call(catalog, options).checkedFor(models, samples);
            return Comparisons.compare(
                    models,
                    samples,
                    options,
                    (i, settings) -> call(catalog, settings).fit(models.get(i), samples.get(i), settings.context()));
        });
    }

    @Override
    public Stream<double[]> simulate(LinearModel model, double[] theta, long seed) {
        return Simulation.rows(model.sigma(theta), seed);
    }

    @Override
    public List<PluginInfo> plugins() {
        return catalog().plugins();
    }

    @Override
    public <T extends Plugin> List<T> extensions(Class<T> service, Consumer<String> problems) {
        return catalog().extensions(service, problems);
    }

    @Override
    public List<Path> pluginJars() {
        return catalog().jars();
    }

    @Override
    public List<String> pluginProblems() {
        return catalog().problems();
    }
}
