package org.lincov.host.internal.store;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;

/**
 * Names a subspace whatever its basis: the digest of its reduced row echelon form modulo a prime.
 *
 * <p>A double is a fraction with a power of two below, so it has an exact residue. Two subspaces share a key with a
 * chance of about 2⁻³¹, and a witness is checked against its model before use.
 */
final class SubspaceKey {
    /** Not 2³¹ − 1, modulo which the powers of two repeat after 31 steps. */
    private static final long PRIME = 2_147_483_629L;

    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final int FRACTION_BITS = 52;

    /** Elimination takes about m²n² steps. No solver can list the solutions of a model that needs more. */
    private static final double MOST_STEPS = 1e8;

    private SubspaceKey() {}

    static Optional<String> of(LinearModel model) {
        int n = model.size();
        if (Math.pow((double) n * model.dimension(), 2) > MOST_STEPS) {
            return Optional.empty();
        }
        long[][] rows = new long[model.dimension()][n * n];
        Map<Double, Long> residues = new HashMap<>();
        for (int a = 0; a < rows.length; a++) {
            BasisMatrix matrix = model.basis().get(a);
            for (int e = 0; e < matrix.entryCount(); e++) {
                rows[a][matrix.row(e) * n + matrix.column(e)] =
                        residues.computeIfAbsent(matrix.value(e), SubspaceKey::residue);
            }
        }
        reduce(rows);
        MessageDigest digest = WitnessFile.digest();
        for (long[] row : rows) {
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * row.length);
            bytes.asLongBuffer().put(row);
            digest.update(bytes);
        }
        return Optional.of("n" + n + "-m" + rows.length + "-" + HexFormat.of().formatHex(digest.digest(), 0, 16));
    }

    private static long residue(double value) {
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        long mantissa = (long) Math.scalb(value, -exponent);
        return Math.floorMod(mantissa, PRIME)
                * BigInteger.TWO.modPow(BigInteger.valueOf(exponent), MODULUS).longValue()
                % PRIME;
    }

    private static void reduce(long[][] rows) {
        int rank = 0;
        for (int column = 0; column < rows[0].length && rank < rows.length; column++) {
            int pivot = rank;
            while (pivot < rows.length && rows[pivot][column] == 0) {
                pivot++;
            }
            if (pivot < rows.length) {
                Collections.swap(Arrays.asList(rows), rank, pivot);
                eliminate(rows, rank++, column);
            }
        }
    }

    private static void eliminate(long[][] rows, int pivot, int column) {
        long[] lead = rows[pivot];
        long inverse = BigInteger.valueOf(lead[column]).modInverse(MODULUS).longValue();
        Arrays.setAll(lead, j -> lead[j] * inverse % PRIME);
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i];
            long factor = row[column];
            if (i != pivot && factor != 0) {
                Arrays.setAll(row, j -> (row[j] + (PRIME - factor) * lead[j]) % PRIME);
            }
        }
    }
}
