package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Outcome;

class MisuseTest {
    private static ProblemBuilder line() {
        return Problem.builder(2).minimize(x -> x[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tolerance=0           | option tolerance is '0'; it must be a number from 1e-15 to 0.1
            tolerance=1,5         | option tolerance is '1,5'
            time_limit=NaN        | it must be a number of at least 0
            max_iterations=2.5    | a whole number of at least 0
            gradient=symbolic     | exact or finite-difference
            tolerence=1e-6        | there is no option 'tolerence'; did you mean tolerance?
            max_iter=5            | did you mean max_iterations?
            speed=high            | there is no option 'speed'; the options are
            time_limit=1d         | with a unit as in
            time_limit=1h30m      | with a unit as in
            tolerance=1e-8f       | option tolerance is '1e-8f'
            max_iterations=0x1p3  | a whole number
            tolerance             | not of the form key=value
            backend=ejml          | add the dependency org.sqp4j:sqp4j-linalg-ejml
            """)
    void aBadSettingIsNamedWithItsRule(String setting, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.builder()
                        .algorithm(new Claim(run -> Outcome.CONVERGED))
                        .options(setting)
                        .build())
                .withMessageContaining(message);
    }

    @Test
    void missingPluginsNameTheDependency() {
        assertThatIllegalArgumentException().isThrownBy(Solver::defaults).withMessageContaining("sqp4j-algorithms");
        Solver needy = Claim.solver(run -> Outcome.stalled(run.denseBackend().id()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> needy.solve(line().build()))
                .withMessageContaining("sqp4j-linalg-ejml");
    }

    @Test
    void anIllFormedProblemIsNamed() {
        Solver solver = Claim.ofStart();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.solve(line().bounds(1, 3, 2).build()))
                .withMessageContaining("variable x[1] has the bounds [3.0, 2.0]");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> solver.solve(line().atMost(x -> x[0], Double.NaN).build()))
                .withMessageContaining("constraint c[0]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.solve(line().start(0, Double.NaN).build()))
                .withMessageContaining("start of variable x[1] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> line().start(1))
                .withMessageContaining("one per variable");
    }

    @Test
    void derivativesMustBeOfTheRightLength() {
        SmoothFunction tooShort = SmoothFunction.of(x -> x[0], x -> new double[1]);

        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Claim.ofStart().solve(line().minimize(tooShort).build()))
                .withMessageContaining("gradient of the objective has length 1");
    }

    @Test
    void aBadSparsityIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sparsity.ofRows(3, new int[] {0}, new int[] {2, 1}))
                .withMessageContaining("row 1 has column 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sparsity.dense(100_000, 100_000))
                .withMessageContaining("state its sparsity");
    }

    @Property(tries = 200, seed = "3")
    void aNumberSurvivesBeingWrittenAsAnOption(@ForAll @DoubleRange(min = 0, max = 1e300) double value) {
        assertThat(Options.TIME_LIMIT.parse(Options.TIME_LIMIT.format(value / 7)))
                .isEqualTo(value / 7);
    }
}
