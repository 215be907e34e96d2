package org.gtgeodesic.jts.internal.outline;

import java.util.List;
import java.util.function.IntConsumer;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds which of several outlines cover a place. */
public final class FaceIndex {
    private final STRtree tree = new STRtree(4);

    private record Entry(int outline, Face face) {}

    public FaceIndex(List<Outline> outlines) {
        for (int i = 0; i < outlines.size(); i++) {
            for (Face face : outlines.get(i).faces()) {
                tree.insert(face.box(), new Entry(i, face));
            }
        }
        tree.build();
    }

    /** Passes on the number of each outline that covers a place, perhaps more than once. */
    public void covering(double lon, double lat, IntConsumer outline) {
        double meridian = Longitudes.reduce(lon);
        tree.query(new Envelope(meridian, meridian, lat, lat), item -> {
            Entry entry = (Entry) item;
            if (entry.face.region().covers(meridian, lat)) {
                outline.accept(entry.outline);
            }
        });
    }
}
