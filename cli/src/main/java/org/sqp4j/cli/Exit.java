package org.sqp4j.cli;

/** Exit codes, ordered so that the worst of several is the largest. */
final class Exit {
    static final int SUCCESS = 0;
    static final int NOT_OPTIMAL = 1;
    static final int BAD_INPUT = 2;

    private Exit() {}
}
