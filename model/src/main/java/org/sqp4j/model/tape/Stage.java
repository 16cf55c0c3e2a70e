package org.sqp4j.model.tape;

/**
 * Numbers the nine parts of a tape: three orders of derivative, each split into what both sides need, what only the
 * objective needs and what only the constraints need. A part reads only parts of its own side or of both sides, and of
 * no higher order.
 */
public final class Stage {
    public static final int VALUE = 0;
    public static final int FIRST = 1;
    public static final int SECOND = 2;

    public static final int OBJECTIVE = 1;
    public static final int CONSTRAINTS = 2;
    public static final int BOTH = OBJECTIVE | CONSTRAINTS;

    public static final int COUNT = 9;

    private Stage() {}

    public static int of(int order, int side) {
        return 3 * order + side % BOTH;
    }

    /** Returns, as bits, the stages that derivatives of an order need for one side or both. */
    static int neededBy(int order, int sides) {
        return (1 | sides << 1) * 0b001_001_001 & upTo(order);
    }

    /** Returns, as bits, all stages up to and including an order. */
    static int upTo(int order) {
        return (1 << (3 * (order + 1))) - 1;
    }
}
