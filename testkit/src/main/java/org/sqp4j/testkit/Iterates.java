package org.sqp4j.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/** Makes and compares the iterates that Hessian updates and merit functions are shown. */
final class Iterates {
    private Iterates() {}

    /** Returns an evaluated and differentiated iterate whose point and multipliers lie between -1 and 1. */
    static Iterate random(Nlp problem, Random random) {
        Iterate iterate = new Iterate(problem);
        Arrays.setAll(iterate.x(), j -> random.nextDouble(-1, 1));
        Arrays.setAll(iterate.multipliers(), i -> random.nextDouble(-1, 1));
        return evaluated(iterate);
    }

    static Iterate evaluated(Iterate iterate) {
        Require.that(iterate.evaluate() && iterate.differentiate(), "the problem is undefined at a test point");
        return iterate;
    }

    /** Returns a copy of all that the iterates hold. */
    static double[] snapshot(Iterate... iterates) {
        return Stream.of(iterates)
                .flatMap(iterate -> Stream.of(
                        iterate.x(),
                        iterate.multipliers(),
                        iterate.boundMultipliers(),
                        iterate.constraints(),
                        iterate.gradient(),
                        iterate.jacobian().values()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
