package org.lincov.api.solve;

import java.util.List;
import org.lincov.api.ComplexVector;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.api.track.Tracker;

/** What a solver needs to carry a witness to data. */
public final class SolveRequest {
    private final LinearModel model;
    private final Witness witness;
    private final Tracker tracker;
    private final List<Sample> samples;
    private final boolean certify;
    private final List<ComplexVector> knownPoints;

    private SolveRequest(
            LinearModel model,
            Witness witness,
            Tracker tracker,
            List<Sample> samples,
            boolean certify,
            List<ComplexVector> knownPoints) {
        this.model = model;
        this.witness = witness;
        this.tracker = tracker;
        this.samples = List.copyOf(samples);
        this.certify = certify;
        this.knownPoints = List.copyOf(knownPoints);
    }

    /** Returns a request for the critical points of the witness's likelihood at each of the samples. */
    public static SolveRequest of(LinearModel model, Witness witness, Tracker tracker, List<Sample> samples) {
        return new SolveRequest(model, witness, tracker, samples, false, List.of());
    }

    /** Returns a copy that does or does not ask for a {@link Certificate} of each solution. */
    public SolveRequest withCertify(boolean on) {
        return new SolveRequest(model, witness, tracker, samples, on, knownPoints);
    }

    /** Returns a copy with critical points of the first sample that were found by other means. */
    public SolveRequest withKnownPoints(List<ComplexVector> thetas) {
        return new SolveRequest(model, witness, tracker, samples, certify, thetas);
    }

    /** Returns the model. */
    public LinearModel model() {
        return model;
    }

    /** Returns a witness of the model's subspace. */
    public Witness witness() {
        return witness;
    }

    /** Returns the tracker that the user chose. */
    public Tracker tracker() {
        return tracker;
    }

    /** Returns the samples. For the dual likelihood none is singular. */
    public List<Sample> samples() {
        return samples;
    }

    /** Tells whether to certify the solutions. */
    public boolean certify() {
        return certify;
    }

    /** Returns θ, in the model's basis, of critical points of the first sample that must be among its solutions. */
    public List<ComplexVector> knownPoints() {
        return knownPoints;
    }
}
