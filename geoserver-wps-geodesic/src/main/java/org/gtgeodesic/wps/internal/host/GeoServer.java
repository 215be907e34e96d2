package org.gtgeodesic.wps.internal.host;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/**
 * What GeoTools' process API does not tell, asked of GeoServer itself. The plugin is not built against GeoServer, so
 * this goes by reflection, and under another host there is no answer.
 */
public final class GeoServer {
    private static final Logger LOGGER = Logger.getLogger(GeoServer.class.getName());
    private static final String FEATURE_TYPE = "catalog.FeatureTypeInfo";
    private static final String RESOURCES = "wps.resource.WPSResourceManager";

    static final boolean IS_HOST = answer(() -> type("config.GeoServer")).isPresent();

    private interface Question<T> {
        @Nullable
        T ask() throws Exception;
    }

    private GeoServer() {}

    /** Has something done when the running job has been written out, has failed or is dismissed. */
    public static void afterJob(Runnable cleanUp) {
        answer(() -> {
            Object manager = bean("wpsResourceManager");
            if (manager == null || get(RESOURCES, "getCurrentExecutionId", manager) == null) {
                return null;
            }
            Class<?> resource = type("wps.resource.WPSResource");
            Object hook = Proxy.newProxyInstance(
                    resource.getClassLoader(), new Class<?>[] {resource}, (self, method, arguments) -> {
                        if (method.getName().equals("delete")) {
                            cleanUp.run();
                            return null;
                        }
                        return method.getName().equals("getName") ? "geodesic rows" : method.invoke(cleanUp, arguments);
                    });
            return type(RESOURCES).getMethod("addResource", resource).invoke(manager, hook);
        });
    }

    /** Returns the seconds that WMS allows for a map, if it has a limit. */
    public static Optional<Integer> renderingSeconds() {
        return answer(() -> (Integer) get("wms.WMSInfo", "getMaxRenderingTime", service("wms.WMSInfo")))
                .filter(seconds -> seconds > 0);
    }

    /** Tells whether a layer of this name is published. */
    static boolean publishes(SimpleFeatureType schema) {
        return answer(() -> published(schema)).isPresent();
    }

    /** Returns a warning if a published layer came with just as many rows as WFS gives at most, and has more. */
    public static Optional<String> capWarning(String input, SimpleFeatureType schema, int rows) {
        return answer(() -> {
            Object layer = published(schema);
            if (layer == null || rows != cap(layer) || count(layer) == rows) {
                return null;
            }
            return input + " may be cut short: it has " + rows + " rows, which is the most that WFS gives of "
                    + schema.getTypeName() + "; raise the maximum number of features, or select fewer rows";
        });
    }

    private static int cap(Object layer) throws ReflectiveOperationException {
        int ofService = (Integer) get("wfs.WFSInfo", "getMaxFeatures", service("wfs.WFSInfo"));
        int ofLayer = (Integer) get(FEATURE_TYPE, "getMaxFeatures", layer);
        return ofLayer > 0 ? Math.min(ofLayer, ofService) : ofService;
    }

    /** Returns -1 if the store cannot tell. */
    private static int count(Object layer) throws Exception {
        Object source = type(FEATURE_TYPE)
                .getMethod("getFeatureSource", ProgressListener.class, Hints.class)
                .invoke(layer, null, null);
        return ((FeatureSource<?, ?>) source).getCount(Query.ALL);
    }

    private static @Nullable Object published(SimpleFeatureType schema) throws ReflectiveOperationException {
        return schema.getName().getNamespaceURI() == null
                ? null
                : type("catalog.Catalog")
                        .getMethod("getFeatureTypeByName", Name.class)
                        .invoke(bean("catalog"), schema.getName());
    }

    private static Object service(String info) throws ReflectiveOperationException {
        return type("config.GeoServer").getMethod("getService", Class.class).invoke(bean("geoServer"), type(info));
    }

    private static @Nullable Object bean(String name) throws ReflectiveOperationException {
        return type("platform.GeoServerExtensions")
                .getMethod("bean", String.class)
                .invoke(null, name);
    }

    private static Object get(String type, String getter, Object target) throws ReflectiveOperationException {
        return type(type).getMethod(getter).invoke(target);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("org.geoserver." + name);
    }

    private static <T> Optional<T> answer(Question<T> question) {
        try {
            return Optional.ofNullable(question.ask());
        } catch (ClassNotFoundException anotherHost) {
            return Optional.empty();
        } catch (Exception e) {
            LOGGER.log(Level.WARNING, "This GeoServer did not answer a question of the geodesic plugin", e);
            return Optional.empty();
        }
    }
}
