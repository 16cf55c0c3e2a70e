package org.sqp4j.algorithms.methods.linesearchsqp;

import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.MeritPath;
import org.sqp4j.toolkit.Subproblem;

/**
 * The parts that decide how far a step goes.
 *
 * @param fallback the l1 function, on which every SQP step descends
 * @param corrects whether the search may follow the arc of a second-order correction
 */
record Globalization(
        StepAcceptance acceptance, MeritFunction merit, MeritFunction fallback, LineSearch search, boolean corrects) {
    String describe() {
        return (acceptance.isMeritBased() ? "merit=" + merit.id() : "acceptance=" + acceptance.id()) + " line_search="
                + search.id();
    }

    MeritPath path(Subproblem step, Iterate start) {
        MeritPath path = new MeritPath(step, start, merit, acceptance);
        path.setCorrecting(corrects);
        return path;
    }
}
