package org.gtgeodesic.wps.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;
import org.gtgeodesic.internal.request.Caller;

/** The values that a caller gave to a process, read with errors that name the input. */
public final class Arguments {
    private final List<Input> inputs;
    private final Map<String, Object> values;
    private final Caller host;

    public Arguments(List<Input> inputs, Map<String, Object> values) {
        this(inputs, values, Caller.HOST);
    }

    /** The host stands for a caller that does not say who it is. */
    public Arguments(List<Input> inputs, Map<String, Object> values, Caller host) {
        this.inputs = inputs;
        this.values = values;
        this.host = host;
    }

    /** Refuses a mistyped name, which would otherwise silently leave the default in force. */
    public void checkNames() {
        List<String> names = inputs.stream().map(Input::name).toList();
        for (String name : values.keySet()) {
            if (!names.contains(name) && !name.equals(Caller.KEY)) {
                throw new IllegalArgumentException(
                        "there is no input named " + name + "; the inputs are " + String.join(", ", names));
            }
        }
    }

    public Caller caller() {
        return values.get(Caller.KEY) instanceof Caller caller ? caller : host;
    }

    /** Tells whether the request came from GeoServer or a like host, and not from a caller that says who it is. */
    public boolean isFromHost() {
        return !values.containsKey(Caller.KEY);
    }

    /** Returns what the caller typed, unless that is nothing or the default, which WPS clients may always send. */
    public Optional<String> given(Input input) {
        return Optional.ofNullable(values.get(input.name()))
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty() && !(caller().sendsDefaults() && text.equals(input.fallback())));
    }

    public <T> Optional<T> optional(Input input, Function<String, T> parser) {
        try {
            return given(input).or(() -> Optional.ofNullable(input.fallback())).map(parser);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(input.name() + ": " + e.getMessage(), e);
        }
    }

    <T> T required(Input input, Function<String, T> parser) {
        return optional(input, parser).orElseThrow(() -> missing(input));
    }

    Object value(Input input) {
        return Optional.ofNullable(values.get(input.name())).orElseThrow(() -> missing(input));
    }

    SimpleFeatureCollection layer(Input input) {
        Object value = value(input);
        if (value instanceof SimpleFeatureCollection layer) {
            return layer;
        }
        throw new IllegalArgumentException(input.name() + " must be a collection of simple features, but is a "
                + value.getClass().getSimpleName());
    }

    public String choice(Input input) {
        return required(input, text -> {
            String word = text.toLowerCase(Locale.ROOT);
            if (!input.choices().contains(word)) {
                throw new IllegalArgumentException(text + " is not one of " + String.join(", ", input.choices()));
            }
            return word;
        });
    }

    public <E extends Enum<E>> E choice(Input input, Class<E> type) {
        return Enum.valueOf(type, choice(input).toUpperCase(Locale.ROOT));
    }

    LengthUnit unit() {
        return required(Inputs.UNIT, LengthUnit::parse);
    }

    /** Returns metres. */
    public Optional<Double> positiveLength(Input input) {
        LengthUnit unit = unit();
        return optional(input, text -> {
            double metres = Lengths.parse(text, unit);
            if (metres <= 0) {
                throw new IllegalArgumentException("the length must be above zero, but is " + text);
            }
            return metres;
        });
    }

    public Optional<Integer> count(Input input) {
        return optional(input, text -> {
            // One decimal place at most: 2.0 is how some clients write 2, but 2.000 may mean two thousand.
            if (text.matches("\\+?\\d{1,9}(\\.0)?") && new BigDecimal(text).signum() > 0) {
                return new BigDecimal(text).intValueExact();
            }
            throw new IllegalArgumentException(text + " is not a whole number from 1 to 999999999");
        });
    }

    private static IllegalArgumentException missing(Input input) {
        return new IllegalArgumentException("the input " + input.name() + " is missing");
    }
}
