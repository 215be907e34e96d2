package org.gtgeodesic.wps.internal.render;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.run.RowOperation;

/** An operation that does less, and does it more exactly, when it knows the map that its results are for. */
public interface Drawable extends RowOperation {
    Optional<MapPainter> painter(MapWindow window);

    /** Like {@link #prepare(SimpleFeature)}, for a map. */
    Task prepare(SimpleFeature row, MapPainter painter);

    /** Like {@link #leftovers()}, for a map. */
    default List<Result> leftovers(MapPainter painter) {
        return List.of();
    }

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

                    @Override
                    public List<Result> leftovers() {
                        return Drawable.this.leftovers(painter).stream()
                                .map(painter::fitted)
                                .toList();
                    }
                })
                .orElse(this);
    }
}
