package org.lincov.pipelines.internal.plan;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The columns of the results that every study has. */
public final class Labels {
    public static final String TASK = "task";
    public static final String MODEL = "model";
    public static final String VARIABLES = "variables";
    public static final String PARAMETERS = "parameters";
    public static final String DATA = "data";
    public static final String SAMPLES = "samples";

    /** These differ between the units of a group. */
    public static final List<String> OF_UNITS = List.of("replicate", "seed", "status", "message", "seconds");

    /** The summary ends with these. */
    public static final List<String> COUNTS = List.of("units", "failed");

    private Labels() {}

    /** Returns the columns that tell groups apart, with a study's placeholders among them. */
    static List<String> ofGroups(Collection<String> placeholders) {
        return Stream.of(List.of(TASK, MODEL), placeholders, List.of(VARIABLES, PARAMETERS, DATA, SAMPLES))
                .flatMap(Collection::stream)
                .toList();
    }

    static boolean isReserved(String name) {
        return ofGroups(List.of()).contains(name) || OF_UNITS.contains(name) || COUNTS.contains(name);
    }
}
