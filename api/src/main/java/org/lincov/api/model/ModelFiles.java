package org.lincov.api.model;

import java.util.Map;
import org.lincov.api.InvalidInputException;

/**
 * The files that a spec names. A family reads them here and never opens one itself, because in a study the host
 * resolves a name beside the study file and adds the content to the study's fingerprint.
 *
 * <p>The host implements this. So may a test, or a program that holds the content in memory.
 *
 * @since 0.2.0
 */
public interface ModelFiles {
    /**
     * Returns the text of a file of at most 64 MB, in whichever encoding it was saved.
     *
     * @throws InvalidInputException if it cannot be read
     */
    String text(String name);

    /**
     * Returns the matrix in a file.
     *
     * @param format the id of a {@link MatrixFormat}, such as {@code table} or {@code tree}
     * @param options those of the format
     * @throws InvalidInputException if it cannot be read, or the format is not installed
     */
    NamedMatrix matrix(String name, String format, Map<String, String> options);
}
