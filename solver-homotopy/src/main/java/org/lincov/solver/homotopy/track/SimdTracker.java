package org.lincov.solver.homotopy.track;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Context;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Tracker;
import org.lincov.solver.homotopy.kernel.KernelChoice;
import org.lincov.solver.homotopy.kernel.KernelWarmUp;
import org.osgi.service.component.annotations.Component;

/** The default tracker: a Taylor-Padé predictor and a Newton corrector, with one path in each SIMD lane. */
@Component
public final class SimdTracker implements Tracker {
    private final KernelWarmUp kernels = KernelWarmUp.ofDouble();

    /** Batches of one model mostly follow each other. */
    private volatile @Nullable BasisMaps lastMaps;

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
        kernels.expect(request.paths().size(), request.basis().get(0).size());
        BasisMaps maps = lastMaps;
        if (maps == null || !maps.serves(request)) {
            maps = BasisMaps.of(request);
            lastMaps = maps;
        }
        return LaneTracker.track(kernels, maps, StepSettings.DOUBLE, request, context);
    }
}
