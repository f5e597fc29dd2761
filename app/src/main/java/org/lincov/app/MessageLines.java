package org.lincov.app;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.lincov.api.InvalidInputException;

/** Cuts a stream into lines of bytes. They are left undecoded, so that the JSON parser reports bad UTF-8. */
final class MessageLines {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LONGEST_ARRAY = 1 << 30;
    /** A line is copied as it grows, and what is parsed from it needs room too. */
    private static final int HEAP_PER_BYTE = 8;

    private final InputStream in;
    private final long longest = Math.min(LONGEST_ARRAY, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int position;
    private int limit;

    MessageLines(InputStream in) {
        this.in = in;
    }

    /** Waits for another byte, and tells whether there is one. */
    boolean hasNext() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }

    /**
     * Returns the next line, unless it is blank or the input ends within it.
     *
     * @throws InvalidInputException after passing over a line that is too long for the memory
     */
    Optional<byte[]> next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        boolean blank = true;
        while (hasNext()) {
            int start = position;
            for (; position < limit && buffer[position] != '\n'; position++) {
                blank = blank && Character.isWhitespace(buffer[position]);
            }
            length += position - start;
            if (length <= longest) {
                line.write(buffer, start, position - start);
            }
            if (position < limit) {
                position++;
                if (length > longest) {
                    throw new InvalidInputException("The request has " + (length >> 20) + " MB, and the memory holds "
                            + (longest >> 20) + " MB. Give the data as a file, which may have any size.");
                }
                return blank ? Optional.empty() : Optional.of(line.toByteArray());
            }
        }
        return Optional.empty();
    }
}
