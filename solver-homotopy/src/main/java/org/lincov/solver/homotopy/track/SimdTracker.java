package org.lincov.solver.homotopy.track;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.lincov.api.Context;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Tracker;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.KernelChoice;
import org.lincov.solver.homotopy.kernel.PlainKernel;
import org.osgi.service.component.annotations.Component;

/** The default tracker: a Taylor-Padé predictor and a Newton corrector, with one path in each SIMD lane. */
@Component
public final class SimdTracker implements Tracker {
    /**
     * The work, in paths times n³, that the plain kernel does in about the time the JVM needs to compile the vector
     * kernel. Short jobs never reach it.
     */
    private static final long WARM_UP_WORK = 150_000;

    private final AtomicLong work = new AtomicLong();

    @Override
    public String id() {
        return "simd";
    }

    @Override
    public String description() {
        return "Taylor-Pade tracker with one path in each lane ("
                + KernelChoice.fastest().description() + ")";
    }

    @Override
    public boolean accepts(TrackRequest request) {
        return true;
    }

    @Override
    public List<PathEnd> track(TrackRequest request, Context context) {
        return LaneTracker.track(kernelFor(request), Precision.DOUBLE, request, context);
    }

    /** Both kernels give the same bits, so the choice affects speed alone. */
    Kernel kernelFor(TrackRequest request) {
        long n = request.basis().get(0).size();
        boolean worthIt = work.addAndGet(request.paths().size() * n * n * n) > WARM_UP_WORK;
        return worthIt && request.paths().size() > 1 ? KernelChoice.fastest().kernel() : new PlainKernel();
    }
}
