package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.sqp4j.PlantedPoint.Kind;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** The specification of the judge: what must not change the verdict on a point, whether that is a solution or not. */
@PropertyDefaults(tries = 400)
class VerdictInvarianceTest {
    private static final Solver SOLVER = Claim.ofStart();

    private static void assertVerdict(
            long seed, Kind kind, Derivatives derivatives, UnaryOperator<PlantedPoint> disguise) {
        PlantedPoint problem = disguise.apply(new PlantedPoint(seed, kind, derivatives));
        Assessment verdict = SOLVER.check(problem, problem.point);
        assertThat(verdict.isFeasible()).as(verdict.toString()).isTrue();
        assertThat(verdict.isOptimal()).as(verdict.toString()).isEqualTo(kind == Kind.SOLUTION);
    }

    /** A method wanders from some start to the point, with any multipliers, and may do nothing else. */
    @Property(seed = "1")
    void neitherStartNorPathNorMultipliers(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        PlantedPoint problem = new PlantedPoint(seed, kind, derivatives);
        Random random = new Random(seed);
        double distance = Math.pow(10, random.nextInt(7) - 2);
        double[] start = Arrays.stream(problem.point)
                .map(x -> x + distance * (1 + random.nextDouble()))
                .toArray();
        double[] multipliers = random.doubles(problem.constraintCount(), -3, 3).toArray();
        Solver wanderer = Claim.solver(run -> {
            run.prepare(Run.Preparation.UNSCALED);
            run.report(problem.point, multipliers, 1);
            return Outcome.CONVERGED;
        });
        Result first = wanderer.solve(problem, Start.at(start));
        for (Result result :
                new Result[] {first, wanderer.solve(problem, Start.from(first).withPoint(start))}) {
            // From a point that fails, the solve may go on to a better one.
            assertThat(result.isOptimal() && Arrays.equals(result.x(), problem.point))
                    .as(result.toString())
                    .isEqualTo(kind == Kind.SOLUTION);
        }
    }

    /** With a row stated twice, multipliers of any size cancel. */
    @Property(seed = "8")
    void norMultipliersThatCancel(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        PlantedPoint problem = new PlantedPoint(seed, kind, derivatives).withEqualityTwice();
        double[] multipliers = new double[problem.constraintCount()];
        multipliers[0] = Math.pow(10, Math.floorMod(seed, 20));
        multipliers[multipliers.length - 1] = -multipliers[0];
        Assessment verdict = SOLVER.check(problem, problem.point, multipliers);
        assertThat(verdict.isOptimal()).as(verdict.toString()).isEqualTo(kind == Kind.SOLUTION);
    }

    @Property(seed = "2")
    void norAConstant(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        assertVerdict(seed, kind, derivatives, PlantedPoint::withConstant);
    }

    @Property(seed = "3")
    void norAMultipleOfAnEquality(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        assertVerdict(seed, kind, derivatives, PlantedPoint::withMultipleOfEquality);
    }

    @Property(seed = "4")
    void norIndependentVariables(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        assertVerdict(seed, kind, derivatives, PlantedPoint::withIndependentVariables);
    }

    @Property(seed = "5")
    void norUnitsAndOrigins(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        assertVerdict(seed, kind, derivatives, PlantedPoint::inOtherUnitsAndOrigins);
    }

    @Property(seed = "6")
    void norARotation(@ForAll long seed, @ForAll Kind kind, @ForAll Derivatives derivatives) {
        assertVerdict(seed, kind, derivatives, PlantedPoint::rotated);
    }

    @Property(seed = "7")
    void theGainIsThePlantedOneAndTheBetterPointIsBetter(@ForAll long seed, @ForAll Derivatives derivatives) {
        PlantedPoint problem = new PlantedPoint(seed, Kind.SHORT_ALONG_ROWS, derivatives);
        Assessment verdict = SOLVER.check(problem, problem.point);
        assertThat(verdict.gain()).isBetween(0.9 * PlantedPoint.GAIN, 2.2 * PlantedPoint.GAIN);
        double[] better = verdict.betterPoint().orElseThrow();
        assertThat(SOLVER.check(problem, better).isFeasible()).isTrue();
        assertThat(problem.objective(better)).isLessThan(verdict.objective() - PlantedPoint.GAIN / 2);
    }
}
