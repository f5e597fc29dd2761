package org.lincov.api.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Plugin;

/**
 * Reads one kind of file as a {@link NamedMatrix}, for any family that asks through {@link ModelFiles}. lincov ships
 * {@code table}, for every form of a covariance matrix, and {@code tree}, for Newick and NEXUS.
 *
 * @since 0.2.0
 */
public interface MatrixFormat extends Plugin {
    /**
     * Reads a file. The host adds the file's name to every message.
     *
     * @param file gives the content
     * @param options what the user has said about the file, such as {@code sheet}
     * @throws InvalidInputException if the file holds no such matrix, or an option is unknown
     */
    NamedMatrix read(Content file, Map<String, String> options) throws IOException;

    /** The file that is being read. The host implements this, and a format only calls it. */
    interface Content {
        /** Returns a regular file, which may be read more than once until {@link MatrixFormat#read} returns. */
        Path path();

        /** Returns all its text, as {@link ModelFiles#text} does. */
        String text() throws IOException;
    }
}
