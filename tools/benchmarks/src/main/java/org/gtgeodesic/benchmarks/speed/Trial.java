package org.gtgeodesic.benchmarks.speed;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark method on one workload, in JVMs of its own, with or without the Vector API. */
record Trial(String benchmark, Workload workload, Map<String, String> parameters, boolean vectors) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    /** Long enough to have used the whole young heap once: on a virtual machine, the first use of a page is slow. */
    private static final int WARM_UP = 7;

    /** A batch changes to vectors only when they have been compiled, which takes some seconds. */
    private static final int VECTOR_WARM_UP = 20;

    static Trial of(Class<?> type, String method, Workload workload) {
        return new Trial(type.getName() + "." + method, workload, Map.of(), false);
    }

    static Trial onCountries(Class<?> type, String method) {
        return of(type, method, Workload.RANDOM).with("data", Countries.NAME);
    }

    Trial with(String parameter, Object value) {
        Map<String, String> more = new HashMap<>(parameters);
        more.put(parameter, value.toString());
        return new Trial(benchmark, workload, more, vectors);
    }

    /** Returns the file of public data that this needs, if any. */
    @Nullable
    Path data() {
        if (parameters.containsValue(Countries.NAME)) {
            return Countries.FILE;
        }
        return workload == Workload.ROUTES ? Workload.ROUTES_FILE : null;
    }

    Trial withVectors() {
        return new Trial(benchmark, workload, parameters, true);
    }

    /** Returns the time for one line in nanoseconds: that of the best iteration, as a shared host only ever slows one. */
    double measure(boolean quick) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark) + "$")
                .param("workload", workload.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(quick ? 1 : 2)
                .jvmArgs(vectors ? new String[] {"--add-modules=jdk.incubator.vector"} : new String[0])
                .warmupTime(ITERATION)
                .warmupIterations(WARM_UP + (vectors ? VECTOR_WARM_UP : 0))
                .measurementTime(TimeValue.milliseconds(200))
                .measurementIterations(10)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
