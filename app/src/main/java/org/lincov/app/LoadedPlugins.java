package org.lincov.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lincov.host.Lincov;

/**
 * The plugins of a run.
 *
 * @param lincov the facade over them
 * @param problems those of the facade, which would search its jars again each time that it is asked
 */
record LoadedPlugins(Lincov lincov, List<String> problems) {
    /** Loads the shipped plugins and those in these folders. */
    static LoadedPlugins from(List<Path> folders) {
        Stream<Path> shipped = Stream.ofNullable(System.getProperty("lincov.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory);
        Lincov lincov = Lincov.load(Stream.concat(shipped, folders.stream()).toList());
        return new LoadedPlugins(lincov, lincov.pluginProblems());
    }
}
