package org.gtgeodesic.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.process.ProcessException;
import org.gtgeodesic.cli.read.LayerFile;
import org.gtgeodesic.cli.read.ReadAhead;
import org.gtgeodesic.cli.write.Format;
import org.gtgeodesic.cli.write.Output;
import org.gtgeodesic.cli.write.Result;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a process: opens its files, streams its result to the destination, and words its errors. */
final class ProcessRun implements Closeable {
    private static final Pattern ABOUT_A_ROW = Pattern.compile("(?:(\\w+) )?(row (\\d+)\\b.*)", Pattern.DOTALL);
    private static final Pattern NAMED_INPUT = Pattern.compile("\\(input (\\w+)\\)");

    private final ProcessCommand command;
    private final ParseResult options;
    private final Console console;
    private final InputLayers layers;

    ProcessRun(ProcessCommand command, ParseResult options, Console console) {
        this.command = command;
        this.options = options;
        this.console = console;
        layers = new InputLayers(command, options, console);
    }

    void run() throws IOException {
        try (Output output = new Output(
                option(ProcessCommand.OUTPUT),
                format(),
                text(ProcessCommand.OUTPUT_LAYER),
                console.out(),
                console::tell)) {
            for (String input : layers.fileNames()) {
                output.spare(input);
            }
            boolean withGeometry = !(output.format().isTable() && command.geometryIsOptional());
            Map<String, Object> values = values(withGeometry);
            try {
                SimpleFeatureCollection features = (SimpleFeatureCollection) command.execute(values);
                try (SimpleFeatureIterator ahead = new ReadAhead(features.features())) {
                    output.write(new Result(features.getSchema(), ahead, withGeometry, meaning(), layers.source()));
                }
            } catch (ProcessException e) {
                throw new ProcessException(forTheCommandLine(String.valueOf(e.getMessage())));
            }
            console.progress().finish();
            // The output may replace the file in which the rows are looked up.
            List<String> summary = layers.summary();
            try {
                output.commit();
            } finally {
                summary.forEach(console::tell);
            }
        }
    }

    private @Nullable String option(String name) {
        return options.matchedOptionValue(name, null);
    }

    /** A process takes an empty value for none, but here it is more likely a shell variable that was not set. */
    private @Nullable String text(String name) {
        String text = option(name);
        if (text != null && text.isBlank()) {
            throw new ProcessException(name + ": the value is empty");
        }
        return text;
    }

    private @Nullable Format format() {
        String name = option(ProcessCommand.FORMAT);
        if (name != null && !ProcessCommand.FORMATS.contains(name.toLowerCase(Locale.ROOT))) {
            throw new ProcessException("--format: " + name + " is not one of "
                    + String.join(", ", ProcessCommand.FORMATS) + Suggestions.didYouMean(name, ProcessCommand.FORMATS));
        }
        return name == null ? null : Format.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Returns an option that the process has accepted as one of its choices. */
    private String choice(String name, String fallback) {
        return options.matchedOptionValue(name, fallback).strip().toLowerCase(Locale.ROOT);
    }

    private Result.Meaning meaning() {
        LengthUnit unit = LengthUnit.parse(options.matchedOptionValue("--unit", LengthUnit.METRE.toString()));
        String areaUnit = choice("--area-unit", "auto");
        String lineType = choice("--line-type", "");
        return new Result.Meaning(
                unit,
                areaUnit.equals("auto") ? unit + "2" : areaUnit,
                choice("--interior", "").equals(Interior.LEFT.toString()) ? Interior.LEFT : Interior.SMALLER,
                lineType.isEmpty() ? LineType.GEODESIC : LineType.valueOf(lineType.toUpperCase(Locale.ROOT)));
    }

    private Map<String, Object> values(boolean withGeometry) throws IOException {
        Map<String, Object> values = new HashMap<>();
        values.put(Caller.KEY, new CommandLineCaller(withGeometry, layers::warn));
        for (Parameter<?> input : command.inputs()) {
            String text = text(ProcessCommand.option(input));
            Object value = ProcessCommand.isLayer(input) ? layers.open(input, withGeometry) : text;
            if (value != null) {
                values.put(input.key, value);
            }
        }
        return values;
    }

    /** Adds the file and line to a message about a row, and names an input by its option. */
    private String forTheCommandLine(String original) throws IOException {
        Matcher row = ABOUT_A_ROW.matcher(original);
        LayerFile layer = row.matches() ? layers.of(row.group(1) == null ? InputLayers.FEATURES : row.group(1)) : null;
        if (layer != null) {
            return layer.locate(Long.parseLong(row.group(3))) + ", " + row.group(2);
        }
        String message =
                NAMED_INPUT.matcher(original).replaceAll(input -> "(" + ProcessCommand.option(input.group(1)) + ")");
        for (Parameter<?> input : command.inputs()) {
            String option = ProcessCommand.option(input);
            String value = ProcessCommand.isLayer(input) ? layers.fileName(input.key) : option(option);
            if (value != null && message.startsWith(input.key + ": ")) {
                return option
                        + message.substring(input.key.length())
                        + Suggestions.didYouMean(value, ProcessCommand.choices(input));
            }
            if (value != null && ProcessCommand.isLayer(input) && message.startsWith(input.key + " ")) {
                return (value.equals("-") ? "standard input" : value) + message.substring(input.key.length());
            }
        }
        return message;
    }

    @Override
    public void close() {
        layers.close();
    }
}
