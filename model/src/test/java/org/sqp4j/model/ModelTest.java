package org.sqp4j.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sqp4j.model.Functions.abs;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.ifElse;
import static org.sqp4j.model.Functions.sum;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Sense;

class ModelTest {
    private final Model model = new Model();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    @Test
    void problemHoldsWhatWasDeclared() {
        x.bounds(1, 5).start(2).scale(10);
        y.upperBound(7);
        Variable[] z = model.variables("z", 2);
        z[1].lowerBound(-1);
        model.maximize(x.times(y));
        model.objectiveScale(4);
        Constraint disc = model.constrain("disc", x.square().atLeast(9)).scale(3);
        Constraint range = model.constrain(y.between(-2, 2));
        model.constrain(x.equalTo(y));

        Problem problem = model.problem();

        double[] lower = new double[4];
        double[] upper = new double[4];
        problem.variableBounds(lower, upper);
        assertThat(lower).containsExactly(1, NEGATIVE_INFINITY, NEGATIVE_INFINITY, -1);
        assertThat(upper).containsExactly(5, 7, POSITIVE_INFINITY, POSITIVE_INFINITY);
        problem.constraintBounds(lower, upper);
        assertThat(lower).startsWith(9, -2, 0);
        assertThat(upper).startsWith(POSITIVE_INFINITY, 2, 0);
        problem.start(lower);
        assertThat(lower).containsExactly(2, 0, 0, 0);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.derivatives()).isEqualTo(Derivatives.SECOND);
        assertThat(IntStream.range(0, 4).mapToObj(problem::variableName)).containsExactly("x", "y", "z[0]", "z[1]");
        assertThat(problem.constraintName(disc.index())).isEqualTo("disc");
        assertThat(problem.constraintName(range.index())).isEqualTo("c[1]");
        assertThat(problem.objectiveScale()).isEqualTo(4);
        assertThat(IntStream.range(0, 2).mapToDouble(problem::variableScale)).containsExactly(10.0, 0.0);
        assertThat(problem.constraintScale(disc.index())).isEqualTo(3);
    }

    @Test
    void recognisesLinearRowsAndQuadraticObjectives() {
        model.constrain(x.plus(y).times(2).minus(x.dividedBy(3)).atMost(1));
        model.constrain(model.constant(1).atMost(2));
        model.constrain(x.times(y).atMost(1));
        model.constrain(abs(x).atMost(1));
        model.constrain(ifElse(x.atLeast(0), model.constant(1), model.constant(2))
                .plus(y)
                .atMost(1));
        model.minimize(x.minus(y).square().plus(x));
        Problem problem = model.problem();

        assertThat(IntStream.range(0, 5).mapToObj(problem::isLinear)).containsExactly(true, true, false, false, false);
        assertThat(problem.hasQuadraticObjective()).isTrue();
        model.minimize(x.pow(3));
        assertThat(model.problem().hasQuadraticObjective()).isFalse();
    }

    @Test
    void patternsHoldOnlyWhatCanBeNonzero() {
        Variable z = model.variable("z");
        model.minimize(exp(x).plus(y).plus(z));
        model.constrain(y.times(z).plus(x).minus(x).atMost(1));
        Problem problem = model.problem();

        assertThat(problem.jacobianSparsity().entryCount()).isEqualTo(2);
        assertThat(problem.hessianSparsity().entryCount()).isEqualTo(2);
    }

    @Test
    void laterChangesDoNotReachAProblem() {
        model.minimize(x.plus(y));
        Problem first = model.problem();
        x.start(9);
        model.minimize(x.times(y));
        model.constrain(x.atMost(1));

        double[] start = new double[2];
        first.start(start);
        assertThat(start).containsExactly(0, 0);
        assertThat(first.constraintCount()).isZero();
        assertThat(first.objective(new double[] {2, 3})).isEqualTo(5);
        assertThat(model.problem().objective(new double[] {2, 3})).isEqualTo(6);
    }

    @Test
    void emptyModelIsZero() {
        assertThat(new Model().problem().objective(new double[0])).isZero();
    }

    @Test
    void viewsForSolvesDoNotDisturbEachOther() {
        model.minimize(exp(x).times(y));
        Problem problem = model.problem();

        assertThat(IntStream.range(0, 2000).parallel().allMatch(i -> {
                    double[] gradient = new Probe(problem.forSolve()).gradient(0, i);
                    return gradient[0] == i && gradient[1] == 1;
                }))
                .isTrue();
    }

    @Test
    void seesAPointChangedInPlace() {
        model.minimize(x.times(y));
        Problem problem = model.problem();
        double[] point = {2, 3};
        assertThat(problem.objective(point)).isEqualTo(6);
        point[1] = 4;
        assertThat(problem.objective(point)).isEqualTo(8);
    }

    @Test
    void misuseIsNamed() {
        Variable foreign = new Model().variable("w");
        assertThatIllegalArgumentException().isThrownBy(() -> x.plus(foreign)).withMessageContaining("one model");
        assertThatIllegalArgumentException().isThrownBy(() -> model.minimize(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> model.constrain(foreign.atMost(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> x.bounds(2, 1))
                .withMessageContaining("x has lower bound 2.0 and upper bound 1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> y.start(Double.NaN))
                .withMessageContaining("start of y is NaN");
        assertThatIllegalArgumentException().isThrownBy(() -> x.scale(0)).withMessageContaining("scale of x");
        assertThatIllegalArgumentException().isThrownBy(() -> x.times(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> x.atLeast(POSITIVE_INFINITY));
        assertThatIllegalArgumentException().isThrownBy(() -> sum(0, 0, i -> x)).withMessageContaining("no terms");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.problem().objective(new double[1]))
                .withMessageContaining("length 1");
    }
}
