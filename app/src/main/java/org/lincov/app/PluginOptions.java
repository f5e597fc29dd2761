package org.lincov.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lincov.host.Lincov;
import picocli.CommandLine.Option;

/** Where plugins come from. */
final class PluginOptions {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of extra plugin jars. May be repeated.")
    private List<Path> folders = new ArrayList<>();

    Lincov load(Terminal terminal) {
        Stream<Path> shipped = Stream.ofNullable(System.getProperty("lincov.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory);
        Lincov lincov = Lincov.load(Stream.concat(shipped, folders.stream()).toList());
        lincov.pluginProblems().forEach(terminal::warn);
        return lincov;
    }
}
