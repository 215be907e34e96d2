package org.gtgeodesic.cli.crs;

import java.util.Map;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.AbstractReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/** Gives a CRS other formulae where GeoTools' own disagree with PROJ and a library has some that agree. */
final class Replacements {
    private Replacements() {}

    /**
     * Returns the CRS itself, or its horizontal part with other formulae.
     *
     * @param standardParallel that of a cylindrical equal-area map. GeoTools takes such maps for equal whatever theirs
     *     is, and hands out the first that it made
     */
    static CoordinateReferenceSystem apply(CoordinateReferenceSystem crs, double standardParallel)
            throws FactoryException {
        MapProjection host = CRS.getMapProjection(crs);
        if (host == null || !(CRS.getHorizontalCRS(crs) instanceof ProjectedCRS map)) {
            return crs;
        }
        ParameterValueGroup parameters = host.getParameterValues();
        Formulae formulae;
        try {
            formulae = formulae(parameters, standardParallel);
        } catch (TransformException e) {
            throw new FactoryException(e);
        }
        if (formulae == null) {
            return crs;
        }
        MathTransform transform = map.getConversionFromBase().getMathTransform();
        return rebuilt(
                map,
                AbstractReferenceSystem.getProperties(map),
                replace(transform, ReplacedProjection.of(parameters, formulae)));
    }

    /** Returns a CRS that no longer claims to be the one that its code names. */
    static ProjectedCRS withoutCode(ProjectedCRS map) {
        return rebuilt(
                map,
                Map.of(IdentifiedObject.NAME_KEY, map.getName().getCode()),
                map.getConversionFromBase().getMathTransform());
    }

    private static @Nullable Formulae formulae(ParameterValueGroup parameters, double standardParallel)
            throws FactoryException, TransformException {
        double ratio = parameters.parameter("semi_minor").doubleValue()
                / parameters.parameter("semi_major").doubleValue();
        double e2 = 1 - ratio * ratio;
        String method = parameters.getDescriptor().getName().getCode();
        return switch (method) {
            case "Cylindrical_Equal_Area" -> {
                parameters.parameter("standard_parallel_1").setValue(standardParallel);
                yield Formulae.cylindricalEqualArea(e2, standardParallel);
            }
            case "Robinson" -> Formulae.robinson();
            // GeoTools' series is for a zone's width, and strays by metres 2,000 km from the central meridian.
            case "Transverse_Mercator" ->
                e2 == 0
                        ? null
                        : Formulae.transverseMercator(
                                e2, parameters.parameter("latitude_of_origin").doubleValue());
            // GeoTools has these two right for a sphere.
            case "Equal Earth" -> onUnitSphere(method).ofAuthalicLatitude(e2).onSphereOfEqualArea(e2);
            case "World_Van_der_Grinten_I" -> onUnitSphere(method).onSphereOfEqualArea(e2);
            default -> null;
        };
    }

    private static Formulae onUnitSphere(String method) throws FactoryException {
        var factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup parameters = factory.getDefaultParameters(method);
        parameters.parameter("semi_major").setValue(1.0);
        parameters.parameter("semi_minor").setValue(1.0);
        return Formulae.of((MapProjection) factory.createParameterizedTransform(parameters));
    }

    /** Keeps the steps round the projection, which change units and axes. */
    private static MathTransform replace(MathTransform step, MapProjection projection) {
        if (step instanceof ConcatenatedTransform both) {
            return ConcatenatedTransform.create(
                    replace(both.transform1, projection), replace(both.transform2, projection));
        }
        return step instanceof MapProjection ? projection : step;
    }

    private static ProjectedCRS rebuilt(ProjectedCRS map, Map<String, ?> properties, MathTransform transform) {
        return new DefaultProjectedCRS(
                properties, map.getConversionFromBase(), map.getBaseCRS(), transform, map.getCoordinateSystem());
    }
}
