package org.gtgeodesic.spark;

import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.execution.SparkStrategy;
import org.gtgeodesic.spark.internal.SqlFunction;
import org.gtgeodesic.spark.internal.TargetIndex;
import scala.Tuple3;
import scala.runtime.BoxedUnit;

/** Adds the {@code geodesic_} functions to Spark SQL. Name it in {@code spark.sql.extensions}, or call {@link #register}. */
public final class GeodesicExtensions implements SparkSessionExtensionsProvider {
    private static final SparkStrategy STRATEGY = new TargetIndex.Strategy();

    /** Spark calls this. */
    public GeodesicExtensions() {}

    /** Adds the functions to a session that is already running. A second call does no harm. */
    public static void register(SparkSession spark) {
        FunctionRegistry registry = spark.sessionState().functionRegistry();
        for (SqlFunction function : SqlFunction.all()) {
            registry.registerFunction(function.identifier(), function.help(), function::call);
        }
        ExperimentalMethods planning = spark.sessionState().experimentalMethods();
        if (!planning.extraStrategies().contains(STRATEGY)) {
            planning.extraStrategies_$eq(planning.extraStrategies().toList().$colon$colon(STRATEGY));
        }
    }

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        for (SqlFunction function : SqlFunction.all()) {
            extensions.injectFunction(new Tuple3<>(function.identifier(), function.help(), function::call));
        }
        extensions.injectPlannerStrategy(session -> STRATEGY);
        return BoxedUnit.UNIT;
    }
}
