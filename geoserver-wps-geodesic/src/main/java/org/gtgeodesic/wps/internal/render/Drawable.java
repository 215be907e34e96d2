package org.gtgeodesic.wps.internal.render;

import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.run.RowOperation;

/** An operation that does less, and does it more exactly, when it knows the map that its results are for. */
public interface Drawable extends RowOperation {
    Optional<MapPainter> painter(MapWindow window);

    /** Like {@link #prepare(SimpleFeature)}, for a map. */
    Task prepare(SimpleFeature row, MapPainter painter);

    /** Returns the operation for one map. */
    default RowOperation on(MapWindow window) {
        return painter(window)
                .<RowOperation>map(painter -> new RowOperation() {
                    @Override
                    public Output output() {
                        return Drawable.this.output();
                    }

                    @Override
                    public Task prepare(SimpleFeature row) {
                        return painter.fitted(Drawable.this.prepare(row, painter));
                    }
                })
                .orElse(this);
    }
}
