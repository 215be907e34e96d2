package org.gtgeodesic.cli.study;

import java.io.PrintWriter;
import java.util.Locale;
import org.gtgeodesic.core.GeodesicMethod;

/** Prints the study's findings beside the figures that the paper gives. */
final class Report {
    private static final double MILLIMETRES = 1000;

    private final PrintWriter out;

    Report(PrintWriter out) {
        this.out = out;
    }

    void print(Findings findings) {
        line("Thomas and Featherstone's validation of Vincenty's formulae");
        line(
                "%,d lines on the International ellipsoid, with a step of %d m. Each figure is the largest found.",
                findings.direct().lines(), ValidationStudy.STEP);
        printTable1(findings.direct());
        printSection7(findings.roundTrip());
        printErrors(findings);
        out.println();
        line(
                "The claims of the abstract (%.3f mm, %.0e arcsec) %s.",
                Findings.CLAIMED_METRES * MILLIMETRES,
                Findings.CLAIMED_ARCSECONDS,
                findings.claimsHold() ? "hold" : "DO NOT hold");
        out.flush();
    }

    private void printTable1(Differences found) {
        heading("Table 1: vincenty against kivioja");
        angleRow("latitude", found.lat2(), 3.75e-6);
        angleRow("longitude", found.lon2(), 4.61e-6);
        angleRow("azimuth", found.azimuth2(), 4.62e-6);
        line("  %-38s %10.3f %10.3f", "position (mm)", found.position() * MILLIMETRES, 0.115);
    }

    private void printSection7(Differences found) {
        heading("Section 7: vincenty, direct then inverse");
        row("distance (m)", found.distance(), 1.17e-6);
        angleRow("azimuth at the start", found.azimuth1(), 5.29e-8);
        angleRow("azimuth at the end", found.azimuth2(), 5.33e-8);
    }

    private void printErrors(Findings findings) {
        out.println();
        line("Error against the precise method, which the paper could not measure");
        String columns = "  %-12s %6s %8s %10s %10s %10s %10s";
        line(columns, "method", "lines", "refused", "latitude", "longitude", "azimuth", "position");
        line(columns, "", "", "", "(arcsec)", "(arcsec)", "(arcsec)", "(mm)");
        findings.errors()
                .forEach((method, error) ->
                        errorRow(method, error, findings.direct().lines()));
    }

    private void errorRow(GeodesicMethod method, Differences error, int allLines) {
        line(
                "  %-12s %,6d %,8d %10.2e %10.2e %10.2e %10.5f",
                method,
                error.lines(),
                allLines - error.lines(),
                error.lat2(),
                error.lon2(),
                error.azimuth2(),
                error.position() * MILLIMETRES);
    }

    private void heading(String title) {
        out.println();
        line("%-40s %10s %10s", title, "here", "paper");
    }

    private void angleRow(String name, double found, double published) {
        row(name + " (arcsec)", found, published);
    }

    private void row(String name, double found, double published) {
        line("  %-38s %10.2e %10.2e", name, found, published);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for the sake of one class.
    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
