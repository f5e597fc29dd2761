package org.lincov.pipelines.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lincov.pipelines.Task;
import org.lincov.pipelines.internal.yaml.Node;

/**
 * One item of a study's tasks.
 *
 * @param node where it stands
 * @param name what results call it; it also names the folder of its witnesses
 * @param task the plugin
 * @param settings a value for each of the plugin's settings
 */
public record TaskEntry(Node node, String name, Task task, Map<String, Object> settings) {
    static TaskEntry read(Node node, Map<String, Task> installed) {
        Node id = node.isMap() ? node.require(node.exactlyOne(List.of("task"))) : node;
        Task task = Objects.requireNonNull(installed.get(id.oneOf("task", installed.keySet())));
        Map<String, Object> settings = new TreeMap<>(task.settings());
        if (node.isMap()) {
            node.allow(Stream.concat(Stream.of("task", "name"), settings.keySet().stream())
                    .toList());
            settings.replaceAll((key, standard) ->
                    node.get(key).map(value -> like(standard, value)).orElse(standard));
        }
        Node name = node.get("name").orElse(id);
        if (!name.text().matches("[A-Za-z0-9][A-Za-z0-9_-]{0,59}")) {
            throw name.error("A task's name is up to 60 letters, digits, hyphens and underscores, such as dual-fit.");
        }
        return new TaskEntry(node, name.text(), task, settings);
    }

    private static Object like(Object standard, Node value) {
        if (standard instanceof Boolean) {
            return value.flag();
        }
        if (standard instanceof Integer) {
            return (int) value.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        return standard instanceof Double ? (Object) value.number() : value.text();
    }
}
