package org.gtgeodesic.wps.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One input of a process, as DescribeProcess, the command line and the reference page present it.
 *
 * @param fallback the default, spelled as a user would type it
 * @param choices the values allowed, or none if the input is free
 */
public record Input(
        String name,
        String title,
        String description,
        Class<?> type,
        boolean required,
        @Nullable String fallback,
        List<String> choices) {

    static Input layer(String name, String title, String description) {
        return new Input(name, title, description, SimpleFeatureCollection.class, true, null, List.of());
    }

    static Input geometry(String name, String title, String description) {
        return new Input(name, title, description, Geometry.class, true, null, List.of());
    }

    static Input text(String name, String title, String description) {
        return new Input(name, title, description, String.class, false, null, List.of());
    }

    /** The first choice is the default. */
    static Input choice(String name, String title, String description, Object... choices) {
        List<String> words = Arrays.stream(choices).map(Input::spell).toList();
        return new Input(name, title, description, String.class, false, words.get(0), words);
    }

    static String spell(Object choice) {
        return choice.toString().toLowerCase(Locale.ROOT);
    }

    public Input asRequired() {
        return new Input(name, title, description, type, true, fallback, choices);
    }

    Input withDefault(String value) {
        return new Input(name, title, description, type, required, value, choices);
    }

    public Parameter<?> toParameter() {
        return toParameter(type);
    }

    private <T> Parameter<T> toParameter(Class<T> binding) {
        return new Parameter<>(
                name,
                binding,
                new SimpleInternationalString(title),
                new SimpleInternationalString(
                        fallback == null ? description : description + " Default: " + fallback + "."),
                required,
                required ? 1 : 0,
                1,
                binding.cast(fallback),
                choices.isEmpty() ? Map.of() : Map.of(Parameter.OPTIONS, choices));
    }
}
