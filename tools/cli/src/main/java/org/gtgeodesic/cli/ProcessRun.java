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
import org.geotools.referencing.CRS;
import org.gtgeodesic.cli.read.LayerFile;
import org.gtgeodesic.cli.read.ReadAhead;
import org.gtgeodesic.cli.read.ReadOptions;
import org.gtgeodesic.cli.write.Destination;
import org.gtgeodesic.cli.write.Format;
import org.gtgeodesic.cli.write.OutputName;
import org.gtgeodesic.cli.write.Result;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.internal.request.Caller;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a process: opens its files, streams its result to the destination, and words its errors. */
final class ProcessRun implements Closeable {
    private static final String FEATURES = "features";
    private static final Pattern ABOUT_A_ROW = Pattern.compile("(?:(\\w+) )?(row (\\d+)\\b.*)", Pattern.DOTALL);
    private static final Pattern NAMED_INPUT = Pattern.compile("\\(input (\\w+)\\)");

    private final ProcessCommand command;
    private final ParseResult options;
    private final Console console;

    /** By the name of the file, which two inputs may share even if it is standard input. */
    private final Map<String, LayerFile> layers = new HashMap<>();

    ProcessRun(ProcessCommand command, ParseResult options, Console console) {
        this.command = command;
        this.options = options;
        this.console = console;
    }

    void run() throws IOException {
        Format format = format();
        boolean withGeometry = !(format.isTable() && command.geometryIsOptional());
        try (Destination destination = Destination.open(option(ProcessCommand.OUTPUT), console.out())) {
            Map<String, Object> values = values(withGeometry);
            try {
                SimpleFeatureCollection features = (SimpleFeatureCollection) command.execute(values);
                try (SimpleFeatureIterator ahead = new ReadAhead(features.features())) {
                    LayerFile source = layers.get(option("--" + FEATURES));
                    String ids = source == null ? null : source.idColumn();
                    format.write(
                            new Result(features.getSchema(), ahead, withGeometry, unit(), ids), destination.stream());
                }
            } catch (ProcessException e) {
                throw new ProcessException(forTheCommandLine(String.valueOf(e.getMessage())));
            }
            console.progress().finish();
            destination.commit();
        }
    }

    private @Nullable String option(String name) {
        return options.matchedOptionValue(name, null);
    }

    private Format format() {
        String name = option(ProcessCommand.FORMAT);
        String file = options.matchedOptionValue(ProcessCommand.OUTPUT, "");
        if (name == null) {
            return OutputName.format(file, null);
        }
        if (!ProcessCommand.FORMATS.contains(name.toLowerCase(Locale.ROOT))) {
            throw new ProcessException("--format: " + name + " is not one of "
                    + String.join(", ", ProcessCommand.FORMATS) + Suggestions.didYouMean(name, ProcessCommand.FORMATS));
        }
        return OutputName.format(file, Format.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    private LengthUnit unit() {
        return LengthUnit.parse(options.matchedOptionValue("--unit", LengthUnit.METRE.toString()));
    }

    private Map<String, Object> values(boolean withGeometry) throws IOException {
        Map<String, Object> values = new HashMap<>();
        values.put(Caller.KEY, new CommandLineCaller(withGeometry));
        for (Parameter<?> input : command.inputs()) {
            String text = option(ProcessCommand.option(input));
            if (text == null) {
                continue;
            }
            // A process takes an empty value for none, but here it is more likely a shell variable that was not set.
            if (text.isBlank()) {
                throw new ProcessException(ProcessCommand.option(input) + ": the value is empty");
            }
            values.put(input.key, ProcessCommand.isLayer(input) ? features(input, text, withGeometry) : text);
        }
        return values;
    }

    private SimpleFeatureCollection features(Parameter<?> input, String file, boolean withGeometry) throws IOException {
        LayerFile layer = layers.get(file);
        if (layer == null) {
            List<String> namedColumns = options.matchedOptions().stream()
                    .filter(option -> option.longestName().endsWith("-column"))
                    .map(option -> option.<String>getValue())
                    .toList();
            boolean isTargets = !input.key.equals(FEATURES);
            String ownCrs = isTargets ? option(ProcessCommand.TARGETS_CRS) : null;
            ReadOptions reading = new ReadOptions(
                    ownCrs == null ? option(ProcessCommand.CRS) : ownCrs,
                    option(ProcessCommand.ENCODING),
                    namedColumns,
                    !withGeometry || "keep".equalsIgnoreCase(option("--bad-rows")),
                    console::tell);
            layer = LayerFile.open(file, console.in(), reading);
            layers.put(file, layer);
            if (isTargets && ownCrs == null && reading.crs() != null) {
                noteSharedCrs(layer, file);
            }
            VectorModule.load();
        }
        return layer.features(input.key.equals(FEATURES) ? console.progress() : share -> {});
    }

    /** Says so when --crs has labelled the targets too, since they may well be in degrees. */
    private void noteSharedCrs(LayerFile targets, String file) {
        LayerFile features = layers.get(option("--" + FEATURES));
        if (features != null && CRS.equalsIgnoreMetadata(features.crs(), targets.crs())) {
            console.tell(file + " is read in the CRS of --crs; --targets-crs gives it another");
        }
    }

    /** Adds the file and line to a message about a row, and names an input by its option. */
    private String forTheCommandLine(String original) throws IOException {
        Matcher row = ABOUT_A_ROW.matcher(original);
        LayerFile layer =
                row.matches() ? layers.get(option("--" + (row.group(1) == null ? FEATURES : row.group(1)))) : null;
        if (layer != null) {
            return layer.locate(Long.parseLong(row.group(3))) + ", " + row.group(2);
        }
        String message = NAMED_INPUT
                .matcher(original)
                .replaceAll(input -> "(--" + input.group(1).replace('_', '-') + ")");
        for (Parameter<?> input : command.inputs()) {
            String option = ProcessCommand.option(input);
            String value = option(option);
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
    public void close() throws IOException {
        for (LayerFile layer : layers.values()) {
            layer.close();
        }
    }
}
