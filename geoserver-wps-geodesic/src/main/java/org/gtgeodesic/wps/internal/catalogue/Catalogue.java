package org.gtgeodesic.wps.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;

/** Every process. WPS descriptions, commands, QGIS algorithms and the reference page all come from here. */
public final class Catalogue {
    public static final List<GeodesicProcess> PROCESSES = Stream.of(
                    LineProcesses.ALL, GeometryProcesses.ALL, BufferProcesses.ALL, DistanceProcesses.ALL)
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}
}
