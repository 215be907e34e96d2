package org.gtgeodesic.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds tasks in the middle of a job, for as long as a folder has a file named "shut". SQL calls it by java_method. */
public final class Gate {
    static final String SHUT = "shut";

    private Gate() {}

    /** Leaves a file named for this process, then waits. */
    public static boolean pass(String folder) throws IOException, InterruptedException {
        Files.writeString(Path.of(folder, "process-" + ProcessHandle.current().pid()), "");
        while (Files.exists(Path.of(folder, SHUT))) {
            Thread.sleep(50);
        }
        return true;
    }
}
