package org.gtgeodesic.wps.internal.input;

import java.util.Optional;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;

/** The inputs of the processes for distance and for position along a line. The texts are the user's help. */
public final class DistanceInputs {
    private static final String LINES_OR_TABLE =
            "in any CRS, or a table with lon1, lat1, lon2 and lat2 columns in degrees. A polygon counts as its boundary.";
    private static final String LENGTH = "a length such as 100 km; a bare number is in the chosen unit.";

    public static final Input PLACES = Input.layer(
            "features",
            "Layer",
            "The points, lines or polygons to measure from, in any CRS, or a table with lon and lat columns in degrees.");
    public static final Input TARGETS = Input.layer(
            "targets",
            "Targets",
            "The points, lines or polygons to measure to, in any CRS, or a table with lon and lat columns in degrees.");
    public static final Input LINES = Input.layer("features", "Lines", "The lines to follow, " + LINES_OR_TABLE);
    public static final Input TARGET_LINES =
            Input.layer("targets", "Target lines", "The lines to look for, " + LINES_OR_TABLE);

    public static final Input NEAREST = Input.text(
            "nearest",
            "Nearest targets",
            "Keep only this many targets for each feature, nearest first: a whole number from 1. "
                    + "A feature that is also a target is its own nearest. Default: all, in their own order.");
    public static final Input NEAREST_LINES = Input.text(
            "nearest",
            "Nearest lines",
            "On how many lines to locate each point, nearest first: a whole number from 1. Default: the nearest alone.");
    public static final Input MAX_DISTANCE = Input.text(
            "max_distance",
            "Greatest distance",
            "Keep only the targets within this distance, and leave out a feature that has none: " + LENGTH
                    + " Zero keeps those that it touches.");

    public static final Input INTERVAL = Input.text(
            "interval",
            "Interval",
            "Put a point at the start of each line, and then one each time it has gone " + LENGTH);
    public static final Input DISTANCE = Input.text(
            "distance",
            "Distance",
            "Put one point this far along each line: " + LENGTH + " A negative one counts back from the end.");
    public static final Input FRACTION = Input.text(
            "fraction",
            "Fraction",
            "Put one point at this share of each line, from 0 to 1, or in per cent such as 50%.");

    public static final Input START_DISTANCE = Input.text(
            "start_distance",
            "Start distance",
            "How far along each line its part begins: " + LENGTH
                    + " A negative one counts back from the end. Default: at the start.");
    public static final Input END_DISTANCE = Input.text(
            "end_distance",
            "End distance",
            "How far along each line its part ends, if the line is so long: " + LENGTH
                    + " A negative one counts back from the end. Default: at the end.");

    private DistanceInputs() {}

    /** Returns a length in metres, which may be zero or negative. */
    public static Optional<Double> length(Arguments arguments, Input input) {
        LengthUnit unit = arguments.unit();
        return arguments.optional(input, text -> Lengths.parse(text, unit));
    }

    /** Returns {@link #MAX_DISTANCE} in metres, which is infinite if none was given. */
    public static double maxDistance(Arguments arguments) {
        double metres = length(arguments, MAX_DISTANCE).orElse(Double.POSITIVE_INFINITY);
        if (metres < 0) {
            throw new IllegalArgumentException("max_distance: the length must not be negative, but is "
                    + arguments.given(MAX_DISTANCE).orElseThrow());
        }
        return metres;
    }
}
