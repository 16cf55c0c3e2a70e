package org.sqp4j.model.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A sparse symbolic vector, indexed by node, whose entries are summed only when they are taken out. */
final class Accumulator {
    private final Algebra algebra;
    private final TreeMap<Integer, List<Term>> entries = new TreeMap<>();

    Accumulator(Algebra algebra) {
        this.algebra = algebra;
    }

    void add(int node, Term term) {
        List<Term> terms = entries.get(node);
        if (terms == null) {
            terms = new ArrayList<>(2);
            entries.put(node, terms);
        }
        terms.add(term);
    }

    /** Returns the highest node that has an entry, or {@link Term#UNIT} if none has. */
    int lastNode() {
        return entries.isEmpty() ? Term.UNIT : entries.lastKey();
    }

    Term removeLast() {
        return algebra.sum(entries.pollLastEntry().getValue());
    }

    /** Returns the entries that are not zero, by increasing node. */
    List<Partial> toList() {
        List<Partial> list = new ArrayList<>(entries.size());
        for (Map.Entry<Integer, List<Term>> entry : entries.entrySet()) {
            Term value = algebra.sum(entry.getValue());
            if (!value.isZero()) {
                list.add(new Partial(entry.getKey(), value));
            }
        }
        return list;
    }
}
