package org.gtgeodesic.spark.internal;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.CreateStruct;
import org.apache.spark.sql.catalyst.expressions.EvalMode;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.ScalarSubquery;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.execution.FileRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.LineType;
import org.locationtech.jts.geom.Geometry;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * How the rows of a subquery become targets.
 *
 * @param column the place of the geometry among the columns
 * @param others the type of the rest. The geometry could make each result as large as a coastline.
 * @param files a digest of the names of the files read. Spark does not refresh a cached result when a table in a subquery is
 *     written to, so the plan must differ afterwards.
 */
record TargetTable(int column, StructType others, String files, Spheroid spheroid, LineType lineType)
        implements Serializable {
    static final int MAX_ROWS = 1_000_000;

    private static final int CHARACTERS_SHOWN = 200;

    static TargetTable of(Constants constants) {
        ScalarSubquery subquery = (ScalarSubquery) constants.argument(Nearest.TARGETS);
        if (subquery.isCorrelated()) {
            throw new IllegalArgumentException("targets must be the same for all rows, but depends on "
                    + subquery.outerAttrs().head().sql());
        }
        StructType schema = subquery.plan().schema();
        int column = geometryColumn(schema, constants.text(Nearest.TARGET_GEOMETRY));
        List<StructField> others = new ArrayList<>(List.of(schema.fields()));
        others.remove(column);
        return new TargetTable(
                column,
                new StructType(others.toArray(StructField[]::new)),
                DigestUtils.sha256Hex(files(subquery.plan()).sorted().collect(joining("\n"))),
                constants.spheroid(),
                constants.lineType());
    }

    private static Stream<String> files(LogicalPlan plan) {
        if (plan instanceof LogicalRelation table && table.relation() instanceof FileRelation relation) {
            return Stream.of(relation.inputFiles());
        }
        return Stream.of(plan.children(), plan.subqueries())
                .flatMap(plans -> CollectionConverters.asJava(plans).stream())
                .flatMap(TargetTable::files);
    }

    private static int geometryColumn(StructType schema, String name) {
        String[] names = schema.fieldNames();
        boolean exact = SQLConf.get().caseSensitiveAnalysis();
        int[] found = IntStream.range(0, names.length)
                .filter(i -> exact ? names[i].equals(name) : names[i].equalsIgnoreCase(name))
                .toArray();
        if (found.length != 1) {
            throw new IllegalArgumentException(
                    "target_geometry must name just one of the columns " + List.of(names) + ", but is " + name);
        }
        StructField field = schema.apply(found[0]);
        if (!field.dataType().equals(DataTypes.BinaryType)) {
            throw new IllegalArgumentException("target_geometry must name a column of WKB, but " + name
                    + " has the type " + field.dataType().simpleString());
        }
        return found[0];
    }

    /** Returns a subquery that gives the handle of the index, in place of the one that gives the rows. */
    Expression indexed(ScalarSubquery subquery) {
        List<Expression> rest =
                new ArrayList<>(CollectionConverters.asJava(subquery.plan().output()));
        Attribute geometry = (Attribute) rest.remove(column);
        Alias target = new Alias(
                CreateStruct.create(Seqs.copyOf(rest)),
                "target",
                NamedExpression.newExprId(),
                Seqs.of(),
                Option.empty(),
                Seqs.of());
        LogicalPlan rows = new Project(
                Seqs.copyOf(List.<NamedExpression>of(geometry, target)),
                new Filter(new IsNotNull(geometry), subquery.plan()));
        Attribute handle = new AttributeReference(
                "index", DataTypes.BinaryType, false, Metadata.empty(), NamedExpression.newExprId(), Seqs.of());
        return subquery.withNewPlan(new TargetIndex(this, handle, rows));
    }

    /** Indexes rows that each hold a geometry and a struct of the other columns. */
    Targets index(InternalRow[] found) {
        if (found.length > MAX_ROWS) {
            throw new IllegalArgumentException("targets must have at most " + MAX_ROWS + " rows, but has more");
        }
        List<Geometry> geometries = new ArrayList<>();
        List<InternalRow> rows = new ArrayList<>();
        for (InternalRow row : found) {
            InternalRow rest = row.getStruct(1, others.size()).copy();
            geometries.add(naming(rest, () -> WkbInput.read("its geometry", row.getBinary(0))));
            rows.add(rest);
        }
        GeodesicDistance distances =
                GeodesicDistance.of(null).withSpheroid(spheroid).withLineType(lineType);
        try {
            return new Targets(distances.index(geometries), rows);
        } catch (IllegalArgumentException refusal) {
            // The index does not say which target it refused.
            for (int i = 0; i < rows.size(); i++) {
                List<Geometry> alone = List.of(geometries.get(i));
                naming(rows.get(i), () -> distances.index(alone));
            }
            throw refusal;
        }
    }

    /** Puts the other columns of a target before a refusal of it. */
    private <T> T naming(InternalRow row, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException refusal) {
            Option<String> zone = Option.apply(SQLConf.get().sessionLocalTimeZone());
            Object values = new Cast(new Literal(row, others), DataTypes.StringType, zone, EvalMode.ANSI()).eval(null);
            throw new IllegalArgumentException(
                    "the target " + StringUtils.abbreviate(values.toString(), CHARACTERS_SHOWN) + " is bad: "
                            + refusal.getMessage(),
                    refusal);
        }
    }
}
