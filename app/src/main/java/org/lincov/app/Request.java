package org.lincov.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A command that a client asks {@link Server} to run.
 *
 * @param arguments those of the command line
 * @param inputs what stands in for files, by name
 * @param directory the absolute folder in which relative file names start
 * @param html whether the report of a fit is wanted
 */
record Request(List<String> arguments, Map<String, InlineInput> inputs, Path directory, boolean html) {}
