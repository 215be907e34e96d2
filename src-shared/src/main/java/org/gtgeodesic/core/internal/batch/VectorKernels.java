package org.gtgeodesic.core.internal.batch;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.Series;

/**
 * Makes the batch kernels that use the Vector API. Only {@link Kernels} may load this class, by its name.
 *
 * <p>The kernels are short passes over columns. A pass calls no method of ours inside its loop: the compiler stops
 * inlining ordinary methods after a few vector operations, and a vector that crosses a call is put on the heap. Columns
 * are padded to whole vectors, so there is no tail loop; what the spare lanes compute is never read.
 */
final class VectorKernels extends Kernels {
    static final VectorSpecies<Double> LANES = species(Integer.getInteger(LANES_PROPERTY, 0));

    private static VectorSpecies<Double> species(int lanes) {
        return switch (lanes) {
            case 1, 2, 4, 8 -> VectorSpecies.of(double.class, VectorShape.forBitSize(lanes * Double.SIZE));
            default -> DoubleVector.SPECIES_PREFERRED;
        };
    }

    @Override
    int lanes() {
        return LANES.length();
    }

    @Override
    public BatchKernel inverse(AuxiliarySphere sphere, Series series, int capacity, boolean azimuths) {
        return new VectorInverse(sphere, series, padded(capacity), azimuths);
    }

    @Override
    public BatchKernel direct(AuxiliarySphere sphere, Series series, int capacity) {
        return new VectorDirect(sphere, series, padded(capacity));
    }

    static int padded(int count) {
        return LANES.loopBound(count + LANES.length() - 1);
    }
}
