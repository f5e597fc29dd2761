package org.lincov.host.internal.extend;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lincov.api.Plugin;
import org.lincov.host.Lincov;

/** What the facade offers lincov's own higher modules, and not its users. */
public interface Extensions {
    /** Every facade has these. */
    static Extensions of(Lincov lincov) {
        if (lincov instanceof Extensions extensions) {
            return extensions;
        }
        throw new IllegalArgumentException("This needs a facade from Lincov.load or Lincov.of.");
    }

    /**
     * Returns, by id, the plugins of a service that another module defines, such as the tasks of a study. They come
     * from the same places as the others, but not from OSGi. {@code problems} is told of each that cannot be used.
     */
    <T extends Plugin> List<T> providers(Class<T> service, Consumer<String> problems);

    /** Returns the jars that were loaded from plugin folders. */
    List<Path> pluginJars();
}
