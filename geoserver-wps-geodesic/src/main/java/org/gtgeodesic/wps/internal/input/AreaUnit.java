package org.gtgeodesic.wps.internal.input;

import org.gtgeodesic.core.LengthUnit;

/** A unit in which areas are returned. */
public enum AreaUnit {
    /** The square of the unit of length. */
    AUTO,
    M2,
    KM2,
    HA,
    /** The international acre of 43,560 square feet. */
    ACRE,
    MI2,
    NMI2,
    FT2;

    public double squareMetres(LengthUnit ofLengths) {
        return switch (this) {
            case AUTO -> squared(ofLengths);
            case M2 -> 1;
            case KM2 -> squared(LengthUnit.KILOMETRE);
            case HA -> 10_000;
            case ACRE -> 43_560 * squared(LengthUnit.FOOT);
            case MI2 -> squared(LengthUnit.MILE);
            case NMI2 -> squared(LengthUnit.NAUTICAL_MILE);
            case FT2 -> squared(LengthUnit.FOOT);
        };
    }

    private static double squared(LengthUnit unit) {
        return unit.metres() * unit.metres();
    }
}
