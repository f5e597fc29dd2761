package org.lincov.runner.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Witness files on their way between the driver and the executors.
 *
 * @param files the bytes of each, by its task's folder and its name
 */
record WitnessFiles(Map<String, byte[]> files) implements Serializable {
    /** Reads those of some tasks that were written since a given time. */
    static WitnessFiles read(Path folder, Set<String> tasks, Instant since) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String task : tasks.stream()
                .filter(name -> Files.isDirectory(folder.resolve(name)))
                .toList()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.resolve(task), "*.witness")) {
                for (Path file : entries) {
                    if (!Files.getLastModifiedTime(file).toInstant().isBefore(since)) {
                        files.put(task + "/" + file.getFileName(), Files.readAllBytes(file));
                    }
                }
            }
        }
        return new WitnessFiles(files);
    }

    /** A file that a kill tears fails its checksum, and is computed again. */
    void write(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, entry.getValue());
        }
    }
}
