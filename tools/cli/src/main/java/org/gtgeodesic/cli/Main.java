package org.gtgeodesic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.geotools.process.ProcessException;
import org.gtgeodesic.cli.study.ValidationStudy;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code geodesic} command. */
public final class Main {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs one command and exits: with 0 for success, 2 for bad input and 1 for anything else. */
    public static void main(String[] args) {
        // GeoTools and its database log their routine to standard error.
        if (System.getProperty("java.util.logging.config.file") == null) {
            LogManager.getLogManager().reset();
        }
        System.setProperty("hsqldb.reconfig_logging", "false");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.exit(run(args, Console.standard()));
    }

    static int run(String[] args, Console console) {
        try {
            return dispatch(args, console);
        } catch (ParameterException e) {
            console.tell(Usage.complaint(e));
            return BAD_INPUT;
        } catch (ProcessException e) {
            console.tell(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (StandardOutput.ClosedPipe e) {
            return SUCCESS;
        } catch (IOException | UncheckedIOException e) {
            console.tell("cannot read or write: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            return FAILURE;
        } catch (OutOfMemoryError e) {
            console.tell("out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx4g");
            return FAILURE;
        } catch (RuntimeException e) {
            console.tellFault(e);
            return FAILURE;
        } finally {
            console.progress().finish();
        }
    }

    private static int dispatch(String[] args, Console console) throws IOException {
        // A single calculation is nearly all start-up. So picocli loads while GeoTools does, and is told about only
        // the command that was named.
        CompletableFuture<CommandLine> loading =
                CompletableFuture.supplyAsync(Usage::parser, task -> new Thread(task).start());
        List<ProcessCommand> commands = ProcessCommand.all();
        List<ProcessCommand> named = commands.stream()
                .filter(command -> args.length > 0 && command.name().equals(args[0]))
                .toList();
        CommandLine parser = Usage.withCommands(loading.join(), named.isEmpty() ? commands : named);
        ParseResult root = parser.parseArgs(args);
        ParseResult options = root.hasSubcommand() ? root.subcommand() : root;
        CommandLine chosen = options.commandSpec().commandLine();
        if (root.isVersionHelpRequested()) {
            console.print(Usage.version());
        } else if (root.isUsageHelpRequested() || options.isUsageHelpRequested()) {
            // picocli lets anything pass beside --help.
            if (!root.unmatched().isEmpty()) {
                throw new ParameterException(parser, "Unmatched arguments");
            }
            console.print(Usage.help(chosen));
        } else if (!root.hasSubcommand()) {
            console.tell("a command is missing\n\n" + Usage.help(parser).stripTrailing());
            return BAD_INPUT;
        } else if (chosen.getCommandName().equals(Usage.VALIDATE)) {
            return validate(console);
        } else if (named.isEmpty()) {
            throw new ParameterException(parser, "The command must come first");
        } else {
            try (ProcessRun run = new ProcessRun(named.get(0), options, console)) {
                run.run();
            }
        }
        return SUCCESS;
    }

    /** The report is held back so that it does not run into the progress bar. */
    private static int validate(Console console) throws IOException {
        StringWriter report = new StringWriter();
        boolean holds = ValidationStudy.run(new PrintWriter(report), console.progress());
        console.progress().finish();
        console.print(report.toString());
        return holds ? SUCCESS : FAILURE;
    }
}
