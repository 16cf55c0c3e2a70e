package org.sqp4j.model.evaluation;

import java.util.Arrays;
import org.sqp4j.model.symbolic.Formula;
import org.sqp4j.model.tape.Code;
import org.sqp4j.model.tape.Tape;
import org.sqp4j.model.tape.Zeros;

/** Evaluates a batch of one instance, and keeps its slots from one order of derivative to the next. */
final class ScalarKernel implements Batch.Kernel {
    /** Runs are counted this many at a time, because all threads share the counts. */
    private static final int SAMPLE = 8;

    private final ShapeBatch batch;
    private final Formula formula;
    private final int[] inputs;
    private final int[] outputs;
    private double[] slots;
    private boolean hasSlopes;
    private int points;
    private int hessians;

    ScalarKernel(ShapeBatch batch) {
        this.batch = batch;
        formula = batch.formula;
        inputs = batch.firstInputs;
        outputs = batch.firstOutputs;
        slots = new double[formula.slopes.tape.slotCount()];
        slots[0] = 1;
        System.arraycopy(batch.data, 0, slots, formula.firstDatum(), formula.dataCount);
    }

    @Override
    public void addValues(double[] values) {
        for (int k = 0; k < inputs.length; k++) {
            slots[1 + k] = values[inputs[k]];
        }
        if (++points % SAMPLE == 1) {
            countRuns();
        }
        Code code = formula.values.fastest();
        code.run(slots);
        code.scatter(slots, outputs, 0, values);
        hasSlopes = false;
    }

    @Override
    public double addSlopes(double[] values, int[] positions, int from, double[] result, Zeros zeros) {
        if (zeros != Zeros.NONE) {
            batch.addSlopesCarefully(values, positions, from, result, zeros);
            return 0;
        }
        runSlopes();
        return formula.slopes.tape.fastest().scatter(slots, positions, from, result);
    }

    @Override
    public double addCurvatures(
            double[] values, double[] weights, int[] positions, int from, double[] result, Zeros zeros) {
        if (zeros != Zeros.NONE) {
            batch.addCurvaturesCarefully(values, weights, positions, from, result, zeros);
            return 0;
        }
        boolean weighed = false;
        for (int k = 0, first = formula.firstWeight(); k < outputs.length; k++) {
            slots[first + k] = weights[outputs[k]];
            weighed |= weights[outputs[k]] != 0;
        }
        if (!weighed) {
            return 0;
        }
        Tape tape = formula.curvatures().tape;
        if (++hessians % SAMPLE == 1) {
            tape.noteRuns(SAMPLE);
        }
        if (slots.length < tape.slotCount()) {
            slots = Arrays.copyOf(slots, tape.slotCount());
        }
        runSlopes();
        Code code = tape.fastest();
        code.run(slots);
        return code.scatter(slots, positions, from, result);
    }

    private void countRuns() {
        formula.values.noteRuns(SAMPLE);
        formula.slopes.tape.noteRuns(SAMPLE);
    }

    private void runSlopes() {
        if (!hasSlopes) {
            formula.slopes.tape.fastest().run(slots);
            hasSlopes = true;
        }
    }
}
