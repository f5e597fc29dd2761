package org.lincov.app;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists the options of a long help under headings. An option that no section names is the command's own, and comes
 * first. Picocli's argument groups also give headings, but they change how options are parsed.
 */
final class OptionSections implements IHelpSectionRenderer {
    /** A list of this many options needs no headings. */
    private static final int SHORT_LIST = 10;

    private record Section(String heading, List<String> names) {
        Section(String heading, String names) {
            this(heading, List.of(names.split(" ")));
        }
    }

    private static final List<Section> SECTIONS = List.of(
            new Section("The data", "--data --columns --long --transpose --names --cov --samples --unbiased"),
            new Section(
                    "The mean, missing values and groups",
                    "--mean --adjust-for --zero-mean --contrasts --reml --df --missing --group"),
            new Section("Output", "--json --report"),
            new Section(
                    "The search and its guarantee",
                    "--method --verify --certify --time-limit --seed --witness --save --cache-dir --no-cache"),
            new Section(
                    "The file's format, if it is not recognised", "--header --delimiter --decimal --encoding --sheet"),
            new Section("Threads, clusters and plugins", "--threads --runner --master --plugins --solver --tracker"),
            new Section("Help", "--help --version"));

    @Override
    public String render(Help help) {
        List<OptionSpec> options = help.commandSpec().options();
        if (options.size() <= SHORT_LIST) {
            return help.optionList();
        }
        List<OptionSpec> own = options.stream()
                .filter(option -> SECTIONS.stream().noneMatch(section -> section.names.contains(option.longestName())))
                .toList();
        StringBuilder text = new StringBuilder(help.optionListExcludingGroups(own));
        for (Section section : SECTIONS) {
            List<OptionSpec> members = section.names.stream()
                    .map(help.commandSpec()::findOption)
                    .filter(Objects::nonNull)
                    .toList();
            if (!members.isEmpty()) {
                text.append(help.createHeading("%n" + section.heading + ":%n"))
                        .append(help.optionListExcludingGroups(members));
            }
        }
        return text.toString();
    }
}
