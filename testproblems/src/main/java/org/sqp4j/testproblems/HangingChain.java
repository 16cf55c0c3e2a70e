package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.sum;

import java.util.List;
import java.util.Set;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * A chain of rigid links of length 1 hangs between two level hooks, and the sum of its joints' heights is least.
 *
 * <p>At rest every link carries the same horizontal tension, and its vertical tension is the weight between it and the
 * middle of the chain. That leaves one unknown, which the distance between the hooks settles.
 */
final class HangingChain {
    private static final double SPAN_PER_LINK = 0.75;
    private static final double START_SAG_PER_LINK = 0.25;

    private final int links;
    private final double span;

    private HangingChain(int links) {
        this.links = links;
        span = SPAN_PER_LINK * links;
    }

    static TestProblem build(String name, int size) {
        HangingChain chain = new HangingChain(size / 2 + 1);
        return new TestProblem(name, chain.model().problem(), List.of(chain.optimum()), Set.of(Trait.SCALABLE));
    }

    private Model model() {
        Model model = new Model();
        int joints = links - 1;
        Variable[] x = model.variables("x", joints);
        Variable[] height = model.variables("height", joints);
        for (int i = 0; i < joints; i++) {
            double along = (i + 1.0) / links;
            x[i].start(along * span);
            height[i].start(-4 * START_SAG_PER_LINK * links * along * (1 - along));
        }
        for (int i = 0; i < links; i++) {
            Expression run = i == 0 ? x[0] : i == joints ? x[i - 1].subtractedFrom(span) : x[i].minus(x[i - 1]);
            Expression rise =
                    i == 0 ? height[0] : i == joints ? height[i - 1].negate() : height[i].minus(height[i - 1]);
            model.constrain(run.square().plus(rise.square()).equalTo(1));
        }
        model.minimize(sum(height));
        return model;
    }

    private double optimum() {
        double horizontal = horizontalTension();
        double height = 0;
        double sum = 0;
        for (int i = 0; i < links - 1; i++) {
            height += verticalTension(i) / tension(i, horizontal);
            sum += height;
        }
        return sum;
    }

    /** Bisects: the reach grows with the tension, and is above 0.95 per link at the upper end. */
    private double horizontalTension() {
        double low = 0;
        double high = links;
        for (double middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (reach(middle) < span) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double reach(double horizontal) {
        double reach = 0;
        for (int i = 0; i < links; i++) {
            reach += horizontal / tension(i, horizontal);
        }
        return reach;
    }

    private double tension(int link, double horizontal) {
        double vertical = verticalTension(link);
        return Math.sqrt(horizontal * horizontal + vertical * vertical);
    }

    private double verticalTension(int link) {
        return link - (links - 1) / 2.0;
    }
}
