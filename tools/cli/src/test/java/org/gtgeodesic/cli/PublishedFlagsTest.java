package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PublishedFlagsTest {
    @Test
    void theListingHasExactlyTheCommandsFlagsAndFormats() throws IOException {
        List<String> published = Files.readAllLines(Spawned.ROOT.resolve("config/published-flags.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> {
                    List<String> words = Run.words(line);
                    return words.stream().skip(1).map(word -> words.get(0) + " " + word);
                })
                .toList();

        List<String> offered = new ArrayList<>();
        CommandLine root = Usage.withCommands(Usage.parser(), ProcessCommand.all());
        addFlags(root, offered);
        root.getSubcommands().values().forEach(command -> addFlags(command, offered));
        ProcessCommand.FORMATS.forEach(format -> offered.add("formats " + format));

        assertThat(offered).as("what was published must stay").containsAll(published);
        assertThat(published).as("what is new must be listed").containsAll(offered);
    }

    private static void addFlags(CommandLine command, List<String> flags) {
        command.getCommandSpec()
                .optionsMap()
                .keySet()
                .forEach(flag -> flags.add(command.getCommandName() + " " + flag));
    }
}
