package org.sqp4j.model.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sparse symbolic vector, indexed by node, whose entries are summed only when they are taken out. */
final class Accumulator {
    private final Algebra algebra;
    /**
     * A binary heap with the greatest first. A key has a node in its high bits and its term's position in the low ones.
     */
    private long[] heap = new long[8];

    private Term[] terms = new Term[8];
    private int size;
    private int termCount;

    Accumulator(Algebra algebra) {
        this.algebra = algebra;
    }

    void add(int node, Term term) {
        if (termCount == terms.length) {
            heap = Arrays.copyOf(heap, 2 * termCount);
            terms = Arrays.copyOf(terms, 2 * termCount);
        }
        long key = (long) node << Integer.SIZE | termCount;
        terms[termCount++] = term;
        int place = size++;
        for (; place > 0 && heap[(place - 1) / 2] < key; place = (place - 1) / 2) {
            heap[place] = heap[(place - 1) / 2];
        }
        heap[place] = key;
    }

    /** Returns the highest node that has an entry, or {@link Term#UNIT} if none has. */
    int lastNode() {
        return size == 0 ? Term.UNIT : (int) (heap[0] >>> Integer.SIZE);
    }

    Term removeLast() {
        int node = lastNode();
        Term first = pop();
        if (size == 0 || lastNode() != node) {
            return first;
        }
        List<Term> all = new ArrayList<>();
        all.add(first);
        while (size > 0 && lastNode() == node) {
            all.add(pop());
        }
        return algebra.sum(all);
    }

    private Term pop() {
        Term top = terms[(int) heap[0]];
        long key = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] < key) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = key;
        return top;
    }

    /** Takes out all entries, and returns those that are not zero, by decreasing node. */
    List<Partial> removeAll() {
        List<Partial> list = new ArrayList<>(size);
        while (size > 0) {
            int node = lastNode();
            Term value = removeLast();
            if (!value.isZero()) {
                list.add(new Partial(node, value));
            }
        }
        return list;
    }
}
