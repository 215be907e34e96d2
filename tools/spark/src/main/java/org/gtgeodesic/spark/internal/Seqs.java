package org.gtgeodesic.spark.internal;

import java.util.List;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Makes the Scala sequences that Spark's plans are built of. */
final class Seqs {
    private Seqs() {}

    static <T> Seq<T> of() {
        return copyOf(List.of());
    }

    static <T> Seq<T> of(T only) {
        return copyOf(List.of(only));
    }

    static <T> Seq<T> copyOf(List<T> list) {
        return CollectionConverters.asScala(list).toList();
    }
}
