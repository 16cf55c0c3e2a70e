package org.example.custom;

import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sum;

import java.time.Duration;
import java.util.Arrays;
import org.sqp4j.IterationLog;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Finds the distribution of most entropy for a loaded die, with a solver that has one part of our own. */
public final class CustomSolver {
    private CustomSolver() {}

    /** Built-in parts are named by id. Our own is passed as an object, and needs no registration. */
    static Solver.Builder builder() {
        return Solver.builder()
                .algorithm("line-search-sqp")
                .qpSolver("goldfarb-idnani")
                .merit("max")
                .lineSearch("watchdog")
                .option("watchdog_steps", "2")
                .hessian(new SpectralHessian())
                .timeLimit(Duration.ofSeconds(10));
    }

    static Problem loadedDie(double mean) {
        Model model = new Model();
        Variable[] chance = model.variables("chance", 6);
        for (Variable face : chance) {
            face.bounds(1e-9, 1).start(1.0 / 6);
        }
        model.maximize(sum(0, 6, i -> chance[i].times(log(chance[i]))).negate());
        model.constrain("total", sum(chance).equalTo(1));
        model.constrain("mean", sum(0, 6, i -> chance[i].times(i + 1)).equalTo(mean));
        return model.problem();
    }

    public static void main(String[] args) {
        Solver solver = builder().listener(IterationLog.to(System.out)).build();
        Result result = solver.solve(loadedDie(4.5));
        System.out.println(result);
        System.out.println(result.methods());
        System.out.println(Arrays.toString(result.x()));
    }
}
