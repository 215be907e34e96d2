package org.gtgeodesic.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.gtgeodesic.cli.read.LayerChoice;
import org.gtgeodesic.cli.read.LayerFile;
import org.gtgeodesic.cli.read.ReadOptions;
import org.gtgeodesic.cli.write.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The files that one command line names for reading, as options or as plain arguments. */
final class InputLayers implements Closeable {
    static final String FEATURES = "features";

    private static final String COLUMN = "_column";

    private final ProcessCommand command;
    private final ParseResult options;
    private final Console console;

    /** Both by the name of the input. Two inputs may share a layer, even on standard input. */
    private final Map<String, String> fileNames = new HashMap<>();

    private final Map<String, LayerFile> layers = new LinkedHashMap<>();

    InputLayers(ProcessCommand command, ParseResult options, Console console) {
        this.command = command;
        this.options = options;
        this.console = console;
        Queue<String> plain = new ArrayDeque<>();
        options.matchedPositionals().forEach(argument -> plain.add(argument.getValue()));
        for (Parameter<?> input : command.layers()) {
            String option = ProcessCommand.option(input);
            String file = options.hasMatchedOption(option) ? option(option) : plain.poll();
            if (file != null) {
                fileNames.put(input.key, file);
            } else if (input.required) {
                throw complaint("the file of " + input.key + " is missing; name it, or give " + option);
            }
        }
        if (!plain.isEmpty()) {
            throw complaint(Usage.stray(plain.remove()));
        }
    }

    private ParameterException complaint(String text) {
        return new ParameterException(options.commandSpec().commandLine(), text);
    }

    private @Nullable String option(String name) {
        return options.matchedOptionValue(name, null);
    }

    /** Returns the features of an input, or null if it was not given. The main layer must be opened first. */
    @Nullable
    SimpleFeatureCollection open(Parameter<?> input, boolean withGeometry) throws IOException {
        String file = fileNames.get(input.key);
        if (file == null) {
            return null;
        }
        boolean isTargets = !input.key.equals(FEATURES);
        String layerOption = isTargets ? ProcessCommand.TARGETS_LAYER : ProcessCommand.LAYER;
        String name = option(layerOption);
        boolean shared =
                file.equals(fileNames.get(FEATURES)) && (name == null || name.equals(option(ProcessCommand.LAYER)));
        LayerFile layer = shared ? layers.get(FEATURES) : null;
        if (layer == null) {
            String ownCrs = isTargets ? option(ProcessCommand.TARGETS_CRS) : null;
            ReadOptions reading = new ReadOptions(
                    ownCrs == null ? option(ProcessCommand.CRS) : ownCrs,
                    option(ProcessCommand.ENCODING),
                    new LayerChoice(layerOption, name),
                    wantedColumns(),
                    !withGeometry || "keep".equalsIgnoreCase(option("--bad-rows")),
                    console::tell);
            layer = LayerFile.open(file, console.in(), reading);
            if (isTargets && ownCrs == null && reading.crs() != null) {
                noteSharedCrs(layer, file);
            }
            if (layer.windsClockwise() && "left".equalsIgnoreCase(option("--interior"))) {
                console.tell(
                        file
                                + ": a shapefile's shells run clockwise, so under --interior left each is the rest of the globe");
            }
            VectorModule.load();
        }
        layers.put(input.key, layer);
        return layer.features(isTargets ? share -> {} : console.progress());
    }

    private ReadOptions.WantedColumns wantedColumns() {
        List<String> inputs = command.inputs().stream()
                .map(input -> input.key)
                .filter(key -> key.endsWith(COLUMN))
                .toList();
        return new ReadOptions.WantedColumns(
                inputs.stream()
                        .map(key -> option(ProcessCommand.option(key)))
                        .filter(Objects::nonNull)
                        .toList(),
                inputs.stream().map(key -> key.replace(COLUMN, "")).toList());
    }

    /** Says so when --crs has labelled the targets too, since they may well be in degrees. */
    private void noteSharedCrs(LayerFile targets, String file) {
        LayerFile features = layers.get(FEATURES);
        if (features != null && CRS.equalsIgnoreMetadata(features.crs(), targets.crs())) {
            console.tell(file + " is read in the CRS of --crs; --targets-crs gives it another");
        }
    }

    @Nullable
    LayerFile of(String input) {
        return layers.get(input);
    }

    @Nullable
    String fileName(String input) {
        return fileNames.get(input);
    }

    Collection<String> fileNames() {
        return fileNames.values();
    }

    /** Returns what a writer needs to know about the main layer, if there is one. */
    Result.@Nullable Source source() {
        LayerFile layer = layers.get(FEATURES);
        return layer == null
                ? null
                : new Result.Source(
                        layer.features(share -> {}),
                        layer.idColumn(),
                        layer.crsDefinition(),
                        layer.hasStandInColumns());
    }

    /** Keeps a warning about a row of the main layer for the summary. A single calculation has no rows to name. */
    void warn(String warning, long row) {
        LayerFile layer = layers.get(FEATURES);
        if (layer == null) {
            console.tell(warning);
        } else {
            layer.note(row, warning);
        }
    }

    List<String> summary() throws IOException {
        List<String> messages = new ArrayList<>();
        for (LayerFile layer : new LinkedHashSet<>(layers.values())) {
            messages.addAll(layer.summary());
        }
        return messages;
    }

    @Override
    public void close() {
        layers.values().forEach(LayerFile::close);
    }
}
