package org.sqp4j.model.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sqp4j.model.graph.Operator;

/** The interpreter is the oracle for the two faster ways to run a tape, bit for bit. */
class CodeTest {
    private static final int LEAVES = 6;
    private static final int OUTPUTS = 130;
    private static final List<Operator> FUNCTIONS = List.of(
            Operator.RECIPROCAL,
            Operator.SQRT,
            Operator.EXP,
            Operator.LOG,
            Operator.SIN,
            Operator.COS,
            Operator.ATAN2,
            Operator.FIXED_POWER,
            Operator.PICK,
            Operator.GATE);

    @Property(tries = 20, seed = "1")
    void bytecodeGivesTheSameBits(@ForAll long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        Tape tape = randomTape(random, 1 + random.nextInt(300));
        double[] expected = randomSlots(tape, random);
        double[] slots = expected.clone();
        int[] positions = random.ints(OUTPUTS + 2, 0, 50).toArray();
        double[] expectedResult = new double[50];
        double[] result = new double[50];
        Code code = Bytecode.of(tape);

        tape.run(expected);
        code.run(slots);

        assertThat(Arrays.equals(slots, expected)).isTrue();
        assertThat(Double.valueOf(code.scatter(slots, positions, 2, result)))
                .isEqualTo(Double.valueOf(tape.scatter(expected, positions, 2, expectedResult)));
        assertThat(Arrays.equals(result, expectedResult)).isTrue();
    }

    @Property(tries = 20, seed = "2")
    void columnsGiveTheSameBitsThoughSlotsShareThem(@ForAll long seed) {
        Random random = new Random(seed);
        Tape tape = randomTape(random, 1 + random.nextInt(300));
        int lanes = 1 + random.nextInt(20);
        double[][] columns = new double[tape.slotCount()][lanes];
        ColumnLoops.allocateLast(tape, columns, lanes);
        int[] each = new int[Math.max(lanes, OUTPUTS)];
        Arrays.setAll(each, k -> k);
        double[][] expected = new double[lanes][OUTPUTS];
        for (int lane = 0; lane < lanes; lane++) {
            double[] slots = randomSlots(tape, random);
            for (int leaf = 0; leaf < LEAVES; leaf++) {
                columns[leaf][lane] = slots[leaf];
            }
            tape.run(slots);
            tape.scatter(slots, each, 0, expected[lane]);
        }

        ColumnLoops.run(tape, columns, lanes, false);

        for (int output = 0; output < OUTPUTS; output++) {
            double[] result = new double[lanes];
            ColumnLoops.scatter(tape, output, columns, lanes, each, 0, result);
            for (int lane = 0; lane < lanes; lane++) {
                assertThat(Double.compare(result[lane], expected[lane][output])).isZero();
            }
        }
    }

    @Example
    void onlyATapeThatRunsOftenGetsBytecode() throws InterruptedException {
        Tape tape = randomTape(new Random(1), 5);
        tape.noteRuns(1000);
        assertThat(tape.fastest()).isSameAs(tape);

        tape.noteRuns(1_000_000);
        for (int wait = 0; wait < 3000 && tape.fastest() instanceof Tape; wait++) {
            ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.SECONDS);
            Thread.sleep(10);
        }
        assertThat(tape.fastest()).isNotSameAs(tape);
    }

    private static double[] randomSlots(Tape tape, Random random) {
        double[] slots = new double[tape.slotCount()];
        for (int leaf = 0; leaf < LEAVES; leaf++) {
            slots[leaf] = leaf == 0 ? 1 : leaf == 1 ? 0 : random.nextDouble();
        }
        return slots;
    }

    /** Operands are often leaves, so that not everything ends up undefined. */
    private static Tape randomTape(Random random, int size) {
        Tape.Writer writer = new Tape.Writer(LEAVES, size + OUTPUTS);
        int slots = LEAVES;
        for (int left = size; left > 0; slots++) {
            int terms = Math.min(left, random.nextInt(5));
            if (terms == 0) {
                Operator function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
                writer.function(function, 1.5, random.nextInt(slots), random.nextInt(LEAVES));
            }
            for (int k = terms; k > 0; k--) {
                writer.term(random.nextDouble() - 0.2, random.nextInt(slots), random.nextInt(LEAVES), k == 1);
            }
            left -= Math.max(1, terms);
        }
        for (int output = 0; output < OUTPUTS; output++) {
            writer.output(random.nextGaussian(), random.nextInt(slots), random.nextInt(LEAVES));
        }
        return writer.tape();
    }
}
