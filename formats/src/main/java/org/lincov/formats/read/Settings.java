package org.lincov.formats.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** What the user has said about the input. It is changed only while a reader makes its copy. */
public final class Settings implements Cloneable {
    public List<String> columns = List.of();
    public List<String> longColumns = List.of();
    public List<String> covariates = List.of();
    public boolean zeroMean;
    public boolean reml;
    public boolean contrasts;
    public Optional<Boolean> header = Optional.empty();
    public Optional<Character> delimiter = Optional.empty();
    public Optional<DecimalMark> decimalMark = Optional.empty();
    public Optional<Charset> charset = Optional.empty();
    public Optional<String> sheet = Optional.empty();

    /** Returns a shallow copy, which is enough since every field is immutable. */
    public Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
