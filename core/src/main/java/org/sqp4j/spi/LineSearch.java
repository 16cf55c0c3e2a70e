package org.sqp4j.spi;

/** Chooses how far to go along a step; chosen by the option {@code line_search}. */
public interface LineSearch extends Component {
    /** Returns true if it compares merit values itself, and so cannot work with a filter or a funnel. */
    default boolean needsMerit() {
        return true;
    }

    /** Returns false if it may take a point whose merit is higher than the current one. */
    default boolean isMonotone() {
        return true;
    }

    /** Creates the search for one solve. */
    Search create(Resources resources);

    /** The search during one solve. */
    @FunctionalInterface
    interface Search {
        /** Tries lengths along the path; returns true once {@link SearchPath#take()} has, or false to give up. */
        boolean search(SearchPath path);
    }
}
