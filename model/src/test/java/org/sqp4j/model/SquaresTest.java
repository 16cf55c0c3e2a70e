package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import org.junit.jupiter.api.Test;
import org.sqp4j.Residuals;

class SquaresTest {
    private final Model model = new Model();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    @Test
    void weightsGoIntoTheResidualsHoweverTheSquareIsWritten() {
        Expression error = x.times(y).minus(1);
        model.minimize(sum(
                        x.minus(3).pow(2).times(8),
                        y.square().dividedBy(2),
                        error.times(18).times(error))
                .times(0.5));
        Residuals residuals = model.problem().residuals().orElseThrow();

        assertThat(residuals.isWholeObjective()).isTrue();
        assertThat(values(residuals, 2, 5)).containsExactly(-2, 2.5, 27);
        double[] jacobian = new double[residuals.jacobianSparsity().entryCount()];
        residuals.jacobian(new double[] {2, 5}, jacobian);
        assertThat(jacobian).containsExactly(2, 0.5, 15, 6);
    }

    @Test
    void otherTermsAndNegativeSquaresAreTheRemainder() {
        for (Expression other :
                new Expression[] {exp(y), y, model.constant(1), y.square().negate(), x.times(y)}) {
            model.minimize(x.minus(1).square().plus(other));
            Residuals residuals = model.problem().residuals().orElseThrow();
            assertThat(residuals.isWholeObjective()).isFalse();
            assertThat(values(residuals, 4, 5)).containsExactly(3);
        }
    }

    @Test
    void maximumHasTheSquaresThatAreSubtracted() {
        model.maximize(x.square());
        assertThat(model.problem().residuals()).isEmpty();
        model.maximize(x.square().plus(y.square()).negate());
        assertThat(values(model.problem().residuals().orElseThrow(), 4, 5)).containsExactly(4, 5);
    }

    @Test
    void pointAtWhichTheCurveIsConstantStillCounts() {
        model.minimize(sum(0, 3, t -> x.times(exp(y.times(t)).minus(1)).minus(2).square()));
        Residuals residuals = model.problem().residuals().orElseThrow();

        assertThat(residuals.isWholeObjective()).isTrue();
        assertThat(values(residuals, 1, Math.log(2))).containsExactly(new double[] {2, -1, 1}, within(1e-14));
    }

    private static double[] values(Residuals residuals, double... at) {
        double[] values = new double[residuals.count()];
        residuals.values(at, values);
        return values;
    }
}
