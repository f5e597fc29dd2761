package org.lincov.pipelines.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import org.lincov.pipelines.TaskRequest;

/**
 * The units that differ in their replicate alone.
 *
 * @param task what is done
 * @param models with which models
 * @param samples and with which samples, if the task takes any
 * @param labels the group's cells in the results: text, or a Long
 * @param columns the values that the task gives
 */
public record Group(
        TaskEntry task,
        List<LinearModel> models,
        Optional<Samples> samples,
        Map<String, Object> labels,
        List<String> columns) {
    public int units() {
        return samples.map(Samples::count).orElse(1);
    }

    /** Returns what tells this group from the others in a journal. */
    public List<String> key() {
        return Stream.of(Labels.TASK, Labels.MODEL, Labels.DATA, Labels.SAMPLES)
                .map(this::label)
                .toList();
    }

    public String label(String column) {
        return labels.getOrDefault(column, "").toString();
    }

    public Optional<Samples.Drawn> draws() {
        return samples.filter(Samples.Drawn.class::isInstance).map(Samples.Drawn.class::cast);
    }

    /** Returns the request without its samples. */
    public TaskRequest request(Lincov lincov, Options options) {
        TaskRequest request = TaskRequest.of(lincov, options, models, task.settings());
        return draws().map(drawn -> request.withTruth(drawn.truth())).orElse(request);
    }
}
