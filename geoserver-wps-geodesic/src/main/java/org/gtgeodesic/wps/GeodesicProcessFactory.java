package org.gtgeodesic.wps;

import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.gtgeodesic.internal.request.MetadataKeys;
import org.gtgeodesic.wps.internal.catalogue.Catalogue;
import org.gtgeodesic.wps.internal.catalogue.GeodesicProcess;
import org.jspecify.annotations.Nullable;

/** Offers the {@code geodesic:} processes to GeoTools and GeoServer, which find this class as a service. */
public final class GeodesicProcessFactory implements ProcessFactory {
    private final Map<Name, GeodesicProcess> processes = new LinkedHashMap<>();

    /** Called by the service loader; programs use {@link org.geotools.process.Processors}. */
    public GeodesicProcessFactory() {
        Catalogue.PROCESSES.forEach(process -> processes.put(new NameImpl("geodesic", process.name()), process));
    }

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("Geodesics");
    }

    @Override
    public Set<Name> getNames() {
        // GeoServer removes disabled processes from the set that it is given.
        return new LinkedHashSet<>(processes.keySet());
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(find(name).title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(find(name).description());
    }

    @Override
    public String getVersion(Name name) {
        // Clients know by this that they may send packed layers.
        return "1.1.0";
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        find(name).inputs().forEach(input -> parameters.put(input.name(), input.toParameter()));
        return parameters;
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        GeodesicProcess process = find(name);
        return new LinkedHashMap<>(Map.of(GeodesicProcess.RESULT, result(process, process.resultType())));
    }

    private static <T> Parameter<T> result(GeodesicProcess process, Class<T> type) {
        return new Parameter<>(
                GeodesicProcess.RESULT,
                type,
                new SimpleInternationalString("Result"),
                new SimpleInternationalString(process.result()),
                true,
                1,
                1,
                null,
                Map.of(MetadataKeys.GEOMETRY_IS_OPTIONAL, process.geometryIsOptional()));
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        return find(name);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }

    private GeodesicProcess find(Name name) {
        GeodesicProcess process = processes.get(name);
        if (process == null) {
            throw new IllegalArgumentException("there is no process named " + name);
        }
        return process;
    }
}
