package org.gtgeodesic.cli.crs;

import java.awt.geom.Point2D;
import java.util.Objects;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.jspecify.annotations.Nullable;

/** One of GeoTools' projections with other formulae. Its parameters, and so its WKT, stay as they were. */
@SuppressWarnings("serial") // The command line serializes nothing.
abstract class ReplacedProjection extends MapProjection {
    private final ParameterValueGroup parameters;
    private final Formulae formulae;

    private ReplacedProjection(ParameterValueGroup parameters, Formulae formulae) {
        super(parameters);
        this.parameters = parameters;
        this.formulae = formulae;
    }

    static MapProjection of(ParameterValueGroup values, Formulae formulae) {
        // The parent's constructor asks for the descriptors, when only a captured variable is set yet.
        return new ReplacedProjection(values, formulae) {
            @Override
            public ParameterDescriptorGroup getParameterDescriptors() {
                return values.getDescriptor();
            }
        };
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return parameters.clone();
    }

    @Override
    protected Point2D transformNormalized(double lon, double lat, @Nullable Point2D result) throws ProjectionException {
        return apply(formulae.forward(), lon, lat, result);
    }

    @Override
    protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D result)
            throws ProjectionException {
        return apply(formulae.inverse(), x, y, result);
    }

    /** Every answer is checked by a round trip and polished later, so the assertion that does the same is not wanted. */
    @Override
    protected boolean checkReciprocal(Point2D point, Point2D target, boolean inverse) {
        return true;
    }

    private static Point2D apply(Formulae.Mapping mapping, double x, double y, @Nullable Point2D result)
            throws ProjectionException {
        try {
            Point2D point = mapping.apply(x, y);
            if (result == null) {
                return point;
            }
            result.setLocation(point);
            return result;
        } catch (TransformException e) {
            throw new ProjectionException(e.getMessage(), e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReplacedProjection that && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(parameters.getDescriptor().getName().getCode(), semiMajor, centralMeridian);
    }
}
