package org.gtgeodesic.wps.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.util.SimpleInternationalString;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.spool.RequestSpools;
import org.jspecify.annotations.Nullable;

/**
 * What one request tells its caller along the way: progress, warnings and refusals; whether it was dismissed; and what
 * it holds on disk.
 */
public final class ExecutionMonitor {
    private static final int MAX_MESSAGE_LENGTH = 1000;

    /** Leaves it to the renderer to stop first where it can, and give its own message. */
    private static final long GRACE_NANOS = 500_000_000;

    private final ProgressListener listener;
    private final boolean keepsBadRows;
    private final List<String> warnings = new ArrayList<>();
    private final RequestSpools scratch = new RequestSpools();
    private int percent = -1;
    private @Nullable Long deadline;

    public ExecutionMonitor(@Nullable ProgressListener listener, boolean keepsBadRows) {
        this.listener = listener == null ? new NullProgressListener() : listener;
        this.keepsBadRows = keepsBadRows;
    }

    /** Returns the error that a user sees. It has no cause, whose message GeoServer would repeat. */
    public static ProcessException refusal(String message) {
        return new ProcessException(printable(message));
    }

    /** GeoServer escapes quotes and angle brackets twice, and a control character would break its XML. */
    private static String printable(String message) {
        String whole = message.length() > MAX_MESSAGE_LENGTH
                ? message.substring(0, MAX_MESSAGE_LENGTH / 2) + " ... "
                        + message.substring(message.length() - MAX_MESSAGE_LENGTH / 2)
                : message;
        return whole.replace('\'', '′')
                .replace('"', '″')
                .replace('<', '‹')
                .replace('>', '›')
                .replace('&', '＆')
                .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }

    boolean keepsBadRows() {
        return keepsBadRows;
    }

    /** Ends the request, or returns the text for the row's error attribute if bad rows are kept. */
    public String badRow(InputLayer layer, SimpleFeature row, long number, IllegalArgumentException cause) {
        String reason = cause.getMessage()
                + (cause instanceof VertexLimitException ? "; " + Limit.GEOMETRY_VERTICES.advice() : "");
        if (!keepsBadRows) {
            throw refusal(layer.place(number) + reason + layer.identify(row));
        }
        return printable(reason);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Tells the listener, which under GeoServer writes to the log. */
    void log(String warning) {
        listener.warningOccurred("geodesic", null, warning);
    }

    List<String> warnings() {
        return warnings;
    }

    /** Ends a map soon after its time limit. A renderer looks at that only between features, and one feature can be slow. */
    public void stopAfter(int seconds) {
        deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds) + GRACE_NANOS;
    }

    /** Throws if the job was dismissed. GeoServer interrupts nothing, so every loop must call this. */
    public void checkpoint() {
        if (deadline != null && System.nanoTime() - deadline > 0) {
            throw refusal("the map used more time than WMS allows");
        }
        if (listener.isCanceled()) {
            // GeoServer throws from here the exception by which it knows a dismissal from a failure.
            listener.progress(Math.max(0, percent));
            throw new ProcessException("the job was dismissed");
        }
    }

    RequestSpools spools() {
        return scratch;
    }

    /** Does the work of a request, of which a failure leaves nothing on disk. */
    public <T> T run(Supplier<T> work) {
        boolean isDone = false;
        try {
            listener.started();
            T result = work.get();
            listener.complete();
            isDone = true;
            return result;
        } finally {
            if (!isDone) {
                scratch.close();
            }
        }
    }

    void begin(String task) {
        listener.setTask(new SimpleInternationalString(task));
    }

    void progress(double percentDone) {
        if ((int) percentDone > percent) {
            percent = (int) percentDone;
            listener.progress(Math.min(100, percent));
        }
    }
}
