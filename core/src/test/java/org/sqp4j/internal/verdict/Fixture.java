package org.sqp4j.internal.verdict;

import java.util.List;
import org.sqp4j.Problem;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/** A judge of one problem, with no solve around it. */
final class Fixture {
    final Statement statement;
    final Evaluator evaluator;
    final Judge judge;

    Fixture(Problem problem) {
        statement = new Statement(problem, false);
        evaluator =
                new Evaluator(statement, new Limits(new Allowance(0, 100_000, Double.POSITIVE_INFINITY, List.of())));
        judge = new Judge(statement, evaluator, new Judge.Terms(1e-6, 1e-7, true, null, () -> {}));
    }

    Sample examine(double[] x, Point point) {
        Sample sample = evaluator.at(x);
        judge.examine(sample, point);
        return sample;
    }

    Sample at(double... x) {
        return examine(x, new Point(statement));
    }
}
