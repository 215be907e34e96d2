package org.gtgeodesic.wps.internal.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.gtgeodesic.wps.internal.input.Input;

/** Writes the generated part of docs/processes.md. An input that several processes share is described once. */
final class ReferencePage {
    private static final String MARK = "<!-- The rest is generated from the process descriptions. -->";

    private ReferencePage() {}

    static String write(String currentPage) {
        StringBuilder page = new StringBuilder(currentPage.substring(0, currentPage.indexOf(MARK)) + MARK + "\n");
        for (GeodesicProcess process : Catalogue.PROCESSES) {
            page.append("\n## geodesic:%s\n\n%s\n\n".formatted(process.name(), process.description()));
            appendNames(page, "Required", process.inputs(), true);
            appendNames(page, "Optional", process.inputs(), false);
            page.append("- Result: ").append(process.result()).append('\n');
        }
        page.append("\n## Inputs\n\n| Input | Meaning | Values, default first |\n|---|---|---|\n");
        Catalogue.PROCESSES.stream()
                .flatMap(process -> process.inputs().stream())
                .sorted((one, other) -> one.name().compareTo(other.name()))
                .map(ReferencePage::row)
                .distinct()
                .forEach(page::append);
        return page.toString();
    }

    private static void appendNames(StringBuilder page, String label, List<Input> inputs, boolean required) {
        page.append(inputs.stream()
                .filter(input -> input.required() == required)
                .map(input -> "`" + input.name() + "`")
                .collect(joining(", ", "- " + label + ": ", "\n")));
    }

    private static String row(Input input) {
        boolean variesByProcess = input.name().equals("method") || input.name().equals("features");
        String users = Catalogue.PROCESSES.stream()
                .filter(process -> process.inputs().contains(input))
                .map(GeodesicProcess::name)
                .collect(joining(", ", " (", ")"));
        List<String> values =
                input.choices().isEmpty() && input.fallback() != null ? List.of(input.fallback()) : input.choices();
        return "| `%s`%s | %s. %s | %s |\n"
                .formatted(
                        input.name(),
                        variesByProcess ? users : "",
                        input.title(),
                        input.description(),
                        values.stream().map(value -> "`" + value + "`").collect(joining(", ")));
    }
}
