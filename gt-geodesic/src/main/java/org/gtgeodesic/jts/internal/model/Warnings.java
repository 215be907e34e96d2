package org.gtgeodesic.jts.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.locationtech.jts.geom.Geometry;

/** Gathers the warnings of one call, each kind once. */
public final class Warnings {
    private static final Warnings IGNORED = new Warnings(false);

    private final Set<Warning> found = EnumSet.noneOf(Warning.class);
    private final boolean wanted;

    private Warnings(boolean wanted) {
        this.wanted = wanted;
    }

    /** Returns a collector whose warnings will be read. */
    public static Warnings wanted() {
        return new Warnings(true);
    }

    /** Returns the collector that stays empty, and spares the checks whose only outcome is a warning. */
    public static Warnings ignored() {
        return IGNORED;
    }

    public boolean areWanted() {
        return wanted;
    }

    public void add(Warning warning) {
        if (wanted) {
            found.add(warning);
        }
    }

    public void addAll(Warnings others) {
        others.found.forEach(this::add);
    }

    public boolean has(Warning warning) {
        return found.contains(warning);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Returns the texts, after any about the CRS. */
    public List<String> texts(LonLatFrame frame, Geometry input) {
        return Stream.concat(
                        frame.warning().or(() -> frame.warningAt(input)).stream(),
                        found.stream().map(Warning::text))
                .toList();
    }
}
