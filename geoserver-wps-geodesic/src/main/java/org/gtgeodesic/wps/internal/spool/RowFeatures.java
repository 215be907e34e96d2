package org.gtgeodesic.wps.internal.spool;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;

/** The rows of a spool, seen as features. */
public class RowFeatures extends BaseSimpleFeatureCollection {
    private final Spool rows;
    private final UnaryOperator<@Nullable Object[]> attributes;
    private final Runnable checkpoint;

    /**
     * @param attributes makes a feature's attributes of a row's values, which it may change
     * @param checkpoint runs before each row, and can end the reading by throwing
     */
    public RowFeatures(
            SimpleFeatureType type, Spool rows, UnaryOperator<@Nullable Object[]> attributes, Runnable checkpoint) {
        super(type);
        this.rows = rows;
        this.attributes = attributes;
        this.checkpoint = checkpoint;
    }

    @Override
    public SimpleFeatureIterator features() {
        Iterator<Spool.Row> remaining = rows.iterator();
        return new SimpleFeatureIterator() {
            @Override
            public boolean hasNext() {
                checkpoint.run();
                return remaining.hasNext();
            }

            @Override
            public SimpleFeature next() {
                Spool.Row row = remaining.next();
                return new SimpleFeatureImpl(
                        attributes.apply(row.values()), getSchema(), new FeatureIdImpl(row.id()), false);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public boolean isEmpty() {
        return rows.size() == 0;
    }
}
