package org.sqp4j.algorithms.shared.onesided;

/** The rows J that a subproblem treats as equalities. */
public final class WorkingSet {
    /** A gradient with at most this share of its length outside the span of the others depends on them. */
    private static final double DEPENDENCE = 1e-6;

    private final OneSidedIterate iterate;
    private final IndependentRows independent;
    private final int[] members;
    private int size;

    public WorkingSet(OneSidedIterate iterate) {
        this.iterate = iterate;
        independent = new IndependentRows(iterate, Math.min(iterate.variableCount(), iterate.rowCount()));
        members = new int[iterate.rowCount()];
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** Returns the row in place k. */
    public int member(int k) {
        return members[k];
    }

    /** Adds a row, keeping them nearest first, with ties in the order of their arrival. */
    public void add(int j) {
        int place = size++;
        for (; place > 0 && iterate.distance(members[place - 1]) > iterate.distance(j); place--) {
            members[place] = members[place - 1];
        }
        members[place] = j;
    }

    /** Removes the row in place k. */
    public void remove(int k) {
        System.arraycopy(members, k + 1, members, k, --size - k);
    }

    /** Moves the equalities ahead of the other rows. */
    public void putEqualitiesFirst() {
        int next = 0;
        for (int k = 0; k < size; k++) {
            int j = members[k];
            if (iterate.isEquality(j)) {
                System.arraycopy(members, next, members, next + 1, k - next);
                members[next++] = j;
            }
        }
    }

    /**
     * Drops each row whose gradient depends on those of the rows kept before it.
     *
     * @return true if it dropped any
     */
    public boolean dropDependent() {
        independent.clear();
        int before = size;
        size = 0;
        for (int k = 0; k < before; k++) {
            if (independent.add(members[k], 0, DEPENDENCE)) {
                members[size++] = members[k];
            }
        }
        return size < before;
    }
}
