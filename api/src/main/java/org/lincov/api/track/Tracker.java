package org.lincov.api.track;

import java.util.List;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Plugin;

/**
 * Follows solutions of the critical equations (see {@link Likelihood}) while the equations move along a segment.
 *
 * <p>The trace of a product is taken without complex conjugation. Trackers get whole batches so that they can spread
 * them over vector lanes, threads or machines.
 */
public interface Tracker extends Plugin {
    /**
     * Follows every path of the batch, and returns their ends in the order of the paths.
     *
     * <p>A path that cannot be followed is data, not an exception. Never report as reached a point that may lie on
     * another path. Once the context says to stop, return soon, with the open paths marked as stopped. The end of a
     * path must not depend on the number of threads or on the other paths.
     */
    List<PathEnd> track(TrackRequest request, Context context);

    /**
     * Tells whether this tracker can take a request; the solver handles the others itself. By default these are the
     * requests in which {@linkplain TrackRequest#movesDataOnly only the data moves}.
     */
    default boolean accepts(TrackRequest request) {
        return request.movesDataOnly();
    }

    /**
     * Returns about how many paths a request should have, if the solver has that many. More keep more cores busy; fewer
     * need less memory, and give more checkpoints. It may be asked again at any time.
     */
    default int preferredBatchSize() {
        return 1536;
    }
}
