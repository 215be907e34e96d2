package org.gtgeodesic.wps.internal.spool;

import java.util.ArrayList;
import java.util.List;
import org.geotools.process.ProcessException;
import org.gtgeodesic.internal.request.Limit;

/** The spools of one request. They share a limit on disk space, and closing this closes them all. */
public final class RequestSpools implements AutoCloseable {
    private final long maxBytes = Limit.TEMPORARY_BYTES.value();
    private final List<Spool> spools = new ArrayList<>();
    private long bytes;

    /** Returns an empty spool for rows of so many values. */
    public synchronized Spool newSpool(int width) {
        Spool spool = new Spool(width, this);
        spools.add(spool);
        return spool;
    }

    void claim(int more) {
        bytes += more;
        if (bytes > maxBytes) {
            throw new ProcessException("the request needs more than " + maxBytes + " bytes of temporary files; "
                    + Limit.TEMPORARY_BYTES.advice());
        }
    }

    public synchronized void closeAllBut(Spool kept) {
        spools.stream().filter(spool -> !spool.equals(kept)).forEach(Spool::close);
    }

    @Override
    public synchronized void close() {
        spools.forEach(Spool::close);
    }
}
