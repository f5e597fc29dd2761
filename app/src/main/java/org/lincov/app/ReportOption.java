package org.lincov.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.api.fit.Fit;
import org.lincov.api.internal.AtomicFile;
import org.lincov.api.internal.TextFile;
import org.lincov.formats.internal.OutputFile;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.html.FitPage;
import picocli.CommandLine.Option;

/** The option that writes a fit as a page. */
final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a self-contained page with plots.")
    private @Nullable Path file;

    /** Refuses, before any work, a file that cannot be written or that may be somebody's data. */
    void check() {
        if (file == null) {
            return;
        }
        try {
            AtomicFile.requireWritable(file);
            Path target = AtomicFile.target(file);
            if (Files.exists(file) && !target.toString().matches("(?is).*\\.html?")) {
                String named = Files.isSymbolicLink(file) ? file + " leads to " + target + ", which" : file.toString();
                throw new InvalidInputException(named
                        + " exists and is no .html file, so it is left as it is. Choose another name for the report.");
            }
        } catch (IOException e) {
            throw TextFile.failure("write the report", file, e);
        }
    }

    static String page(Fit fit) {
        return FitPage.of(fit, SettingPhrases::asFlags);
    }

    void write(Fit fit) {
        if (file == null) {
            return;
        }
        try {
            OutputFile.write(file, out -> out.write(page(fit)));
        } catch (IOException e) {
            throw TextFile.failure("write the report", file, e);
        }
    }
}
