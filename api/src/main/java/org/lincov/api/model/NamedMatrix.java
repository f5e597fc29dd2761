package org.lincov.api.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.internal.Names;

/**
 * A symmetric matrix from a user's file, such as kinships or the shared branch lengths of a tree, with the names of
 * its rows. Immutable. {@link ModelRequest#select} brings it into the order of the variables.
 *
 * @since 0.2.0
 */
public final class NamedMatrix {
    private final int size;
    private final List<String> names;
    private final SymmetricMatrix.Entries entries;
    private final List<String> warnings;

    private NamedMatrix(int size, List<String> names, SymmetricMatrix.Entries entries, List<String> warnings) {
        this.size = size;
        this.names = names;
        this.entries = entries;
        this.warnings = warnings;
    }

    /**
     * Returns a matrix whose rows have these distinct names.
     *
     * @param entries is kept, and asked in any order with {@code row <= column}, so that entries need not be stored.
     *     It must always give the same numbers, from any thread
     */
    public static NamedMatrix of(List<String> names, SymmetricMatrix.Entries entries) {
        return new NamedMatrix(names.size(), Names.distinct(names, "row"), entries, List.of());
    }

    /** Returns a matrix from a file that gives no names. The entries are as for {@link #of}. */
    public static NamedMatrix unnamed(int size, SymmetricMatrix.Entries entries) {
        return new NamedMatrix(size, List.of(), entries, List.of());
    }

    /** Returns a copy with more remarks on how the matrix was read. */
    public NamedMatrix withWarnings(List<String> more) {
        return new NamedMatrix(
                size,
                names,
                entries,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns the names of the rows; empty if the file gives none. */
    public List<String> names() {
        return names;
    }

    /** Returns one entry. Indices start at 0. */
    public double get(int row, int column) {
        Objects.checkIndex(row, size);
        Objects.checkIndex(column, size);
        return entries.at(Math.min(row, column), Math.max(row, column));
    }

    /** Returns what the user should know; pass it to {@link LinearModel.Builder#warnings}. */
    public List<String> warnings() {
        return warnings;
    }
}
