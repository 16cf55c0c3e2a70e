package org.sqp4j.model.problem;

import org.jspecify.annotations.Nullable;

/** A value that is made on first use, once for all threads. */
public abstract class Lazy<T> {
    private volatile @Nullable T value;

    protected abstract T make();

    public final T get() {
        T known = value;
        return known != null ? known : makeOnce();
    }

    private synchronized T makeOnce() {
        T known = value;
        if (known == null) {
            known = make();
            value = known;
        }
        return known;
    }
}
