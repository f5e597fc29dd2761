package org.lincov.host;

import java.util.Optional;
import java.util.function.Function;

/**
 * The outcome for one of many samples: a result, or the reason why there is none.
 *
 * @param <T> the type of the result
 */
public final class Attempt<T> {
    private final Optional<T> result;
    private final Optional<String> failure;

    private Attempt(Optional<T> result, Optional<String> failure) {
        this.result = result;
        this.failure = failure;
    }

    /** Returns an attempt that succeeded. */
    public static <T> Attempt<T> of(T result) {
        return new Attempt<>(Optional.of(result), Optional.empty());
    }

    /** Returns an attempt that gave no result, for this reason. */
    public static <T> Attempt<T> failed(String reason) {
        return new Attempt<>(Optional.empty(), Optional.of(reason));
    }

    /** Returns the result, if there is one. */
    public Optional<T> result() {
        return result;
    }

    /** Returns why there is no result. */
    public Optional<String> failure() {
        return failure;
    }

    /** Returns the attempt with the function applied to its result, or with the same failure. */
    public <R> Attempt<R> map(Function<? super T, ? extends R> function) {
        return new Attempt<>(result.map(function), failure);
    }
}
