package org.lincov.host;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.Plugin;
import org.lincov.api.Sample;
import org.lincov.api.fit.Comparison;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFiles;
import org.lincov.api.solve.Degree;

/**
 * Everything that lincov does, over the plugins that are installed. It is thread-safe; keep one instance, since it
 * remembers witnesses.
 *
 * <p>Bad input raises {@link org.lincov.api.InvalidInputException}. Do not implement this interface: it gains methods.
 * In OSGi it is a service.
 */
public interface Lincov {
    /**
     * Returns a facade over the plugins on the class path and the module path.
     *
     * @throws IllegalStateException inside an OSGi framework, where the facade is a service
     */
    static Lincov load() {
        return load(List.of());
    }

    /**
     * Returns a facade that also has the plugins of each jar in these folders. An id that an earlier source has taken
     * is refused; see {@link #pluginProblems}.
     */
    static Lincov load(List<Path> pluginFolders) {
        return factory().load(pluginFolders);
    }

    /** Returns a facade over exactly these plugins. */
    static Lincov of(Collection<? extends Plugin> plugins) {
        return factory().of(plugins);
    }

    private static LincovFactory factory() {
        return ServiceLoader.load(LincovFactory.class, Lincov.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The jar of lincov-host has lost its META-INF/services."));
    }

    /**
     * Returns a facade that has these plugins too, as in {@code Lincov.load().with(new MyFamily())}.
     *
     * @throws org.lincov.api.InvalidInputException if an id is taken or malformed
     * @since 0.2.0
     */
    default Lincov with(Plugin... plugins) {
        throw new UnsupportedOperationException("This facade cannot take more plugins.");
    }

    /** Returns the model of a spec that states its own size, such as {@code toeplitz:5}. */
    default LinearModel model(String spec) {
        return model(spec, List.of());
    }

    /** Returns the model of a spec over these variables. An argument {@code @FILE} is read from that file. */
    LinearModel model(String spec, List<String> variables);

    /**
     * Returns the models of some specs for a sample, whose attributes the families may use. If it has groups, specs of
     * the form {@code LEVEL=SPEC} that follow each other, one for each group, make one model, in which parameters of
     * the same name are one parameter.
     *
     * @since 0.2.0
     */
    default List<LinearModel> models(List<String> specs, Sample sample) {
        return specs.stream().map(spec -> model(spec, sample.variables())).toList();
    }

    /**
     * Returns a facade with the same plugins and witnesses that asks a function for the place of every file that a
     * spec names. By default a name is relative to the working folder.
     *
     * @since 0.2.0
     */
    default Lincov withFiles(Function<String, Path> locator) {
        throw new UnsupportedOperationException("This facade cannot locate files.");
    }

    /**
     * Returns a facade with the same plugins and witnesses whose specs read their files through a wrapper, which can
     * answer some names from memory and pass the others on.
     *
     * @since 0.2.0
     */
    default Lincov withFileWrapper(UnaryOperator<ModelFiles> wrapper) {
        throw new UnsupportedOperationException("This facade cannot wrap its files.");
    }

    /**
     * Returns the specs of a list of models: {@code tree:5} gives every rooted shape with five leaves, and {@code
     * tree:5,children=2} the binary ones.
     */
    Stream<String> enumerate(String list);

    /** Returns the maximum likelihood estimate with default options. */
    default Fit fit(LinearModel model, Sample sample) {
        return fit(model, sample, Options.defaults());
    }

    /**
     * Returns the estimate, and says whether it is the global maximum.
     *
     * @throws org.lincov.api.NoEstimateException if no estimate exists or none was reached
     */
    Fit fit(LinearModel model, Sample sample, Options options);

    /** Fits each sample, in parallel and with one witness. A sample without an estimate does not stop the others. */
    List<Attempt<Fit>> fitAll(LinearModel model, List<Sample> samples, Options options);

    /** Returns all critical points of the objective of the options' estimator. */
    CriticalPoints criticalPoints(LinearModel model, Sample sample, Options options);

    /** Returns the critical points for each sample, as {@link #fitAll} returns the fits. */
    List<Attempt<CriticalPoints>> criticalPointsOfAll(LinearModel model, List<Sample> samples, Options options);

    /** Returns the objective of the options' estimator at θ, with its derivatives and the kind of point. */
    Evaluation evaluate(LinearModel model, Sample sample, double[] theta, Options options);

    /** Counts the complex critical points for generic data: the ML degree, or the dual ML degree. */
    Degree degree(LinearModel model, Likelihood likelihood, Options options);

    /** Fits each model to a sample of known size, ranks them, and tests those that are nested. */
    Comparison compare(List<LinearModel> models, Sample sample, Options options);

    /**
     * Compares models that differ in their means too. Each has its own sample, read from the same values.
     *
     * @throws org.lincov.api.InvalidInputException if the likelihoods cannot be compared, as under REML with two means
     * @since 0.2.0
     */
    default Comparison compareMeans(List<LinearModel> models, List<Sample> samples, Options options) {
        throw new UnsupportedOperationException("This facade cannot compare means.");
    }

    /** Returns an endless stream of rows from the normal distribution with mean zero and the model's Σ at θ. */
    Stream<double[]> simulate(LinearModel model, double[] theta, long seed);

    /** Returns the plugins in use, by kind and then by id. */
    List<PluginInfo> plugins();

    /** Returns a sentence for each jar or plugin that could not be used, with the reason. */
    List<String> pluginProblems();

    /**
     * Returns, by id, the plugins of a service that another module defines, such as the tasks of a study. They come
     * from the same places as the others. In OSGi they are registered under the service {@link Plugin}.
     *
     * @param problems is told of each plugin that cannot be used
     * @since 0.2.0
     */
    default <T extends Plugin> List<T> extensions(Class<T> service, Consumer<String> problems) {
        return List.of();
    }

    /**
     * Returns the jars that were loaded from plugin folders, with which another JVM can load the same plugins.
     *
     * @since 0.2.0
     */
    default List<Path> pluginJars() {
        return List.of();
    }
}
