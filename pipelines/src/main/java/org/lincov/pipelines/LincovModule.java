package org.lincov.pipelines;

import com.google.inject.Binder;
import com.google.inject.Scopes;
import java.nio.file.Path;
import java.util.List;
import org.lincov.host.Lincov;

/** A Guice module that binds {@link Lincov} as a singleton, over the plugins that {@link Lincov#load} finds. */
public final class LincovModule implements com.google.inject.Module {
    private final List<Path> pluginFolders;

    /** Uses the plugins on the class path and the module path. */
    public LincovModule() {
        this(List.of());
    }

    /** Also uses the plugin jars in these folders. */
    public LincovModule(List<Path> pluginFolders) {
        this.pluginFolders = List.copyOf(pluginFolders);
    }

    @Override
    public void configure(Binder binder) {
        com.google.inject.Provider<Lincov> loader = () -> Lincov.load(pluginFolders);
        binder.bind(Lincov.class).toProvider(loader).in(Scopes.SINGLETON);
    }
}
