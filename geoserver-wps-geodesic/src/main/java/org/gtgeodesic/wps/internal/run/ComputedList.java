package org.gtgeodesic.wps.internal.run;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list that makes each element when asked, so that a row with a million results never holds them all. */
public final class ComputedList<E> extends AbstractList<E> {
    private final int size;
    private final IntFunction<E> element;

    public ComputedList(int size, IntFunction<E> element) {
        this.size = size;
        this.element = element;
    }

    @Override
    public E get(int index) {
        return element.apply(index);
    }

    @Override
    public int size() {
        return size;
    }
}
