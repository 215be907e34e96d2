package org.gtgeodesic.internal.request;

/** The keys under which a process and its caller leave notes for each other in GeoTools' maps. */
public final class MetadataKeys {
    /** In the metadata of a process's result: true where the attributes say all that the geometry does. */
    public static final String GEOMETRY_IS_OPTIONAL = "geodesic:geometry_is_optional";

    /** In a feature's user data: why its reader could not make its geometry. Such a row is a bad row. */
    public static final String PROBLEM = "geodesic:problem";

    private MetadataKeys() {}
}
