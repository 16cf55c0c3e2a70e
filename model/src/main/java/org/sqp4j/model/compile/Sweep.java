package org.sqp4j.model.compile;

import java.util.List;

/**
 * The record of one symbolic reverse sweep.
 *
 * @param steps the nodes passed, from the root down
 * @param gradient the root's derivatives with respect to the variables' nodes, in increasing order
 * @param cost the number of partials followed
 */
record Sweep(List<Step> steps, List<Partial> gradient, long cost) {
    /**
     * One node of a sweep.
     *
     * @param adjoint the root's derivative with respect to the node
     * @param partials the node's derivatives with respect to its operands, or its gradient if it is a shortcut
     */
    record Step(int node, Term adjoint, List<Partial> partials) {}
}
