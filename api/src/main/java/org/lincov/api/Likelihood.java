package org.lincov.api;

/** The two objectives. Σ is the model's matrix, K its inverse, S the sample covariance and W the inverse of S. */
public enum Likelihood {
    /** −log det Σ − tr(SK). Its critical points solve tr(B (KSK − K)) = 0 for each basis matrix B. */
    PRIMAL,
    /** log det Σ − tr(WΣ). Its critical points solve tr(B (K − W)) = 0 for each basis matrix B. */
    DUAL
}
