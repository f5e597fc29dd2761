package org.lincov.host.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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
import org.lincov.api.solve.Degree;
import org.lincov.host.Attempt;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import org.lincov.host.PluginInfo;
import org.lincov.host.internal.extend.Extensions;
import org.lincov.host.internal.plugins.Catalog;
import org.lincov.host.internal.store.Memory;

/** The facade over a catalog of plugins. */
public abstract class Engine implements Lincov, Extensions {
    private final Memory memory = new Memory();

    public static Lincov over(Catalog catalog) {
        return new Engine() {
            @Override
            Catalog catalog() {
                return catalog;
            }
        };
    }

    abstract Catalog catalog();

    private Job job(Options options) {
        return new Job(catalog(), options, options.caching() ? memory : new Memory());
    }

    @Override
    public LinearModel model(String spec, List<String> variables) {
        return Specs.model(catalog(), spec, variables);
    }

    @Override
    public Stream<String> enumerate(String list) {
        return Specs.enumerate(catalog(), list);
    }

    @Override
    public Fit fit(LinearModel model, Sample sample, Options options) {
        return job(options)
                .checkedFor(List.of(model), sample.hasUnknownRowMeans())
                .fit(model, sample, options.context());
    }

    @Override
    public List<Attempt<Fit>> fitAll(LinearModel model, List<Sample> samples, Options options) {
        return all(model, samples, options, Job::fit);
    }

    @Override
    public List<Attempt<CriticalPoints>> criticalPointsOfAll(LinearModel model, List<Sample> samples, Options options) {
        return all(model, samples, options, Job::criticalPoints);
    }

    private <T> List<Attempt<T>> all(LinearModel model, List<Sample> samples, Options options, Batch.Work<T> work) {
        Job job = job(options).checkedFor(List.of(model), samples.stream().anyMatch(Sample::hasUnknownRowMeans));
        return new Batch<>(job, model, work).run(samples, options.context());
    }

    @Override
    public CriticalPoints criticalPoints(LinearModel model, Sample sample, Options options) {
        return job(options)
                .checkedFor(List.of(model), sample.hasUnknownRowMeans())
                .criticalPoints(model, sample, options.context());
    }

    @Override
    public Evaluation evaluate(LinearModel model, Sample sample, double[] theta, Options options) {
        return catalog().estimator(options.estimator()).evaluate(FitRequest.of(model, sample), theta.clone());
    }

    @Override
    public Degree degree(LinearModel model, Likelihood likelihood, Options options) {
        return job(options).degree(model, likelihood);
    }

    @Override
    public Comparison compare(List<LinearModel> models, Sample sample, Options options) {
        job(options).checkedFor(models, sample.hasUnknownRowMeans());
        return Comparisons.compare(
                models, sample, options, (model, settings) -> job(settings).fit(model, sample, settings.context()));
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
    public <T extends Plugin> List<T> providers(Class<T> service, Consumer<String> problems) {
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
