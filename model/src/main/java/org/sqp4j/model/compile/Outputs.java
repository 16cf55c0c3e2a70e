package org.sqp4j.model.compile;

import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;

/** Terms, each with the position in some result array to which it is added. */
final class Outputs {
    final IntList positions = new IntList();
    final DoubleList coefficients = new DoubleList();
    final IntList a = new IntList();
    final IntList b = new IntList();

    void add(int position, Term term) {
        positions.add(position);
        coefficients.add(term.coefficient());
        a.add(term.a());
        b.add(term.b());
    }

    int size() {
        return positions.size();
    }
}
