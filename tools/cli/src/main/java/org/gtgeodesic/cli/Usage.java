package org.gtgeodesic.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The grammar of the command line, its help, and what to say when it is not followed. */
final class Usage {
    static final String VALIDATE = "validate";

    private static final int WIDTH = 100;

    private Usage() {}

    /** Returns the parser, as yet with no commands. */
    static CommandLine parser() {
        CommandSpec root = CommandSpec.create().name("geodesic");
        root.addOption(help());
        root.addOption(OptionSpec.builder("--version", "-V")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .customSynopsis("geodesic COMMAND [FILE] [OPTIONS]")
                .description("", "Solves, traces and measures geodesics on the ellipsoid.", "")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n");
        return new CommandLine(root);
    }

    static CommandLine withCommands(CommandLine root, List<ProcessCommand> commands) {
        commands.forEach(command -> root.addSubcommand(command.name(), command.spec()));
        root.addSubcommand(
                VALIDATE,
                command(
                        VALIDATE,
                        "Check the methods against the published study",
                        "Repeats the validation study of the tracing methods. The exit status is 1 if a claim fails."));
        return root.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUsageHelpWidth(WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    /** Returns a command with its help option. */
    static CommandSpec command(String name, String title, String... description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.addOption(help());
        spec.usageMessage()
                .header(escaped(title))
                .descriptionHeading("%n")
                .description(Arrays.stream(description).map(Usage::escaped).toArray(String[]::new))
                .parameterListHeading("%nFiles:%n")
                .optionListHeading("%nOptions (* required):%n")
                .requiredOptionMarker('*')
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footerHeading("%nExample:%n");
        return spec;
    }

    private static OptionSpec help() {
        return OptionSpec.builder("--help", "-h")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    /** picocli takes its texts as format strings. */
    static String escaped(String text) {
        return text.replace("%", "%%");
    }

    static String help(CommandLine command) {
        Properties texts = texts();
        boolean isRoot = command.getParent() == null;
        StringBuilder examples = new StringBuilder();
        for (String name : isRoot ? command.getSubcommands().keySet() : List.of(command.getCommandName())) {
            examples.append(("  geodesic " + name + " " + texts.getProperty(name, "")).stripTrailing() + "\n");
        }
        if (isRoot) {
            examples.append("\ngeodesic COMMAND --help lists the options of a command.\n");
            examples.append("Exit status: 0 for success, 2 for bad input, 1 for anything else.\n");
        }
        // Added as they are, since picocli would wrap a long example.
        command.getHelpSectionMap().put("footer", help -> examples.toString());
        return command.getUsageMessage(Help.Ansi.OFF);
    }

    static String version() {
        return "geodesic " + texts().getProperty("version") + "\n";
    }

    private static Properties texts() {
        try (InputStream in = Objects.requireNonNull(Usage.class.getResourceAsStream("usage.properties"))) {
            Properties texts = new Properties();
            texts.load(in);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what is wrong with the arguments. A mistyped option comes first: it explains a missing one. */
    static String complaint(ParameterException error) {
        CommandLine command = error.getCommandLine();
        List<String> unmatched = error instanceof UnmatchedArgumentException unknown
                ? unknown.getUnmatched()
                : command.getUnmatchedArguments();
        String message = String.valueOf(error.getMessage());
        String complaint = unmatched.isEmpty()
                ? Character.toLowerCase(message.charAt(0)) + message.substring(1)
                : unknown(unmatched.get(0), command);
        return complaint + "\nSee " + command.getCommandSpec().qualifiedName() + " --help.";
    }

    private static String unknown(String word, CommandLine command) {
        if (word.matches("--?\\p{Alpha}.*")) {
            String option = word.replaceFirst("=.*", "");
            List<String> options = command.getCommandSpec().options().stream()
                    .map(OptionSpec::longestName)
                    .toList();
            return "there is no option " + option + Suggestions.didYouMean(option, options);
        }
        if (command.getParent() == null) {
            return "there is no command " + word
                    + Suggestions.didYouMean(word, command.getSubcommands().keySet());
        }
        return stray(word);
    }

    static String stray(String word) {
        return word + " does not follow an option; put quotes round a value that has spaces";
    }
}
