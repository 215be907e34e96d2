package org.gtgeodesic.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.FeatureCollection;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.gtgeodesic.cli.write.Format;
import org.gtgeodesic.internal.request.MetadataKeys;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A process of GeoTools' registry, seen as a command: TraceFeatures is trace-features, bad_rows is --bad-rows. */
record ProcessCommand(ProcessFactory factory, Name process) {
    static final String OUTPUT = "--output";
    static final String FORMAT = "--format";
    static final String CRS = "--crs";
    static final String TARGETS_CRS = "--targets-crs";
    static final String ENCODING = "--encoding";
    static final String LAYER = "--layer";
    static final String TARGETS_LAYER = "--targets-layer";
    static final String OUTPUT_LAYER = "--output-layer";
    static final List<String> FORMATS =
            Arrays.stream(Format.values()).map(Format::toString).toList();

    private static final String NAMESPACE = "geodesic";
    private static final String RESULT = "result";

    static List<ProcessCommand> all() {
        List<ProcessCommand> commands = new ArrayList<>();
        for (ProcessFactory factory : Processors.getProcessFactories()) {
            for (Name name : factory.getNames()) {
                if (NAMESPACE.equals(name.getNamespaceURI())) {
                    commands.add(new ProcessCommand(factory, name));
                }
            }
        }
        return commands;
    }

    static String option(Parameter<?> input) {
        return option(input.key);
    }

    static String option(String input) {
        return "--" + input.replace('_', '-');
    }

    static boolean isLayer(Parameter<?> input) {
        return FeatureCollection.class.isAssignableFrom(input.type);
    }

    /** Returns the values that an input allows; none if it is free. */
    static List<String> choices(Parameter<?> input) {
        return input.metadata.get(Parameter.OPTIONS) instanceof Collection<?> options
                ? options.stream().map(String::valueOf).toList()
                : List.of();
    }

    String name() {
        return process.getLocalPart().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    Collection<Parameter<?>> inputs() {
        return factory.getParameterInfo(process).values();
    }

    /** Returns the inputs that are files, in the order in which they may be given as plain arguments. */
    List<Parameter<?>> layers() {
        return inputs().stream().filter(ProcessCommand::isLayer).toList();
    }

    /** Tells whether the result's attributes say all that its geometry does. */
    boolean geometryIsOptional() {
        return result().metadata.get(MetadataKeys.GEOMETRY_IS_OPTIONAL) instanceof Boolean optional && optional;
    }

    private Parameter<?> result() {
        return factory.getResultInfo(process, Map.of()).values().iterator().next();
    }

    Object execute(Map<String, Object> values) {
        return Objects.requireNonNull(
                factory.create(process).execute(values, null).get(RESULT));
    }

    CommandSpec spec() {
        CommandSpec spec = Usage.command(
                name(),
                factory.getTitle(process).toString(),
                factory.getDescription(process).toString(),
                "",
                "Result: " + result().description);
        inputs().forEach(input -> spec.addOption(optionSpec(input)));
        for (Parameter<?> layer : layers()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(Integer.toString(layers().indexOf(layer)))
                    .arity("0..1")
                    .required(false)
                    .type(String.class)
                    .paramLabel(layer.key.toUpperCase(Locale.ROOT))
                    .description("The same as " + option(layer) + ".")
                    .build());
        }
        if (!layers().isEmpty()) {
            spec.addOption(text(LAYER, "NAME", "The layer or sheet to read, in a file that has several.")
                    .build());
            spec.addOption(text(CRS, "CRS", "The CRS of a file that names none, such as EPSG:3857 or a .prj file.")
                    .build());
            spec.addOption(text(ENCODING, "NAME", "The encoding of a file that is not Unicode. Default: windows-1252.")
                    .build());
        }
        if (layers().size() > 1) {
            spec.addOption(
                    text(TARGETS_LAYER, "NAME", "The same for the targets. Default: --layer, if the file is the same.")
                            .build());
            spec.addOption(text(TARGETS_CRS, "CRS", "The CRS of a targets file that names none. Default: --crs.")
                    .build());
        }
        spec.addOption(text(OUTPUT, "FILE", "Where to write. Default: standard output.")
                .names(OUTPUT, "-o")
                .build());
        spec.addOption(text(OUTPUT_LAYER, "NAME", "The layer to write, as in a GeoPackage. Default: the file's name.")
                .build());
        String formats = "One of " + String.join(", ", FORMATS) + ". Default: by the extension of the file, else text.";
        spec.addOption(text(FORMAT, "NAME", formats).build());
        return spec;
    }

    private static OptionSpec optionSpec(Parameter<?> input) {
        String label = choices(input).isEmpty() ? "VALUE" : String.join("|", choices(input));
        String description = input.description.toString();
        if (isLayer(input)) {
            label = "FILE";
            description +=
                    " CSV, GeoJSON or, with GDAL, GeoPackage, Shapefile, FlatGeobuf, KML, GPX or xlsx; - is standard input.";
        }
        return text(option(input), label, description)
                .required(input.required && !isLayer(input))
                .build();
    }

    private static OptionSpec.Builder text(String name, String label, String description) {
        return OptionSpec.builder(name).type(String.class).paramLabel(label).description(Usage.escaped(description));
    }
}
