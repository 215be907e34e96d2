package org.gtgeodesic.wps.internal.run;

import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.wps.internal.run.RowOperation.Task;

/** Adds up the work of a request, and refuses it at the first limit passed. */
final class RequestBudget {
    private final long maxRows = Limit.ROWS.value();
    private final long maxVertices = Limit.VERTICES.value();
    private final long maxSteps = Limit.STEPS.value();
    private double rows;
    private double vertices;
    private double steps;

    void checkRows(double count) {
        check(count, maxRows, "rows", Limit.ROWS);
    }

    void charge(Task task) {
        rows += task.results();
        vertices += task.vertices();
        steps += task.steps();
        checkRows(rows);
        check(vertices, maxVertices, "vertices at this spacing", Limit.VERTICES);
        check(steps, maxSteps, "integration steps with this method and step", Limit.STEPS);
    }

    double rows() {
        return rows;
    }

    private static void check(double amount, long allowed, String what, Limit limit) {
        if (amount > allowed) {
            throw ExecutionMonitor.refusal(
                    "the request needs more than " + allowed + " " + what + "; " + limit.advice());
        }
    }
}
