package org.sqp4j.algorithms.methods.auto;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;

/**
 * Ranks the general methods by their {@link Workload} and a problem's derivatives, and runs them in turn as a {@link Relay}. A method
 * that would refuse or ignore one of the user's choices is left out.
 */
@AutoService(Algorithm.class)
public final class Auto implements Algorithm {
    /** The iterations after which a method gives way to the next. Few solves that succeed need so many. */
    private static final int TURN = 1000;

    /** On a large problem an SQP iteration costs as much as this many of the barrier method, so it gets fewer. */
    private static final int FACTORIZATIONS_PER_QP = 20;

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "Chooses a method from the problem's size and derivatives, and goes on with another if it stalls";
    }

    @Override
    public Method configure(Configuration configuration) {
        List<RefusedException> refusals = new ArrayList<>();
        Method lineSearch = candidate(configuration, Algorithms.LINE_SEARCH_SQP, refusals);
        Method filter = candidate(configuration, Algorithms.FILTER_SQP, refusals);
        Method interior = candidate(configuration, Algorithms.INTERIOR_POINT, refusals);
        Method squares = leastSquares(configuration, refusals);
        if (lineSearch == null && filter == null && interior == null) {
            throw refusals.get(0);
        }
        Method newton = NewtonFirst.before(relay(TURN, interior, filter, interior, lineSearch), interior);
        Relay quasiNewton = relay(TURN, interior, lineSearch, filter, interior);
        Relay large = relay(TURN / FACTORIZATIONS_PER_QP, interior, interior, lineSearch);
        HessianUpdate preferred = configuration.component(ComponentKind.HESSIAN, BuiltIn.Hessians.EXACT);
        Method general = run -> {
            boolean exact = run.shape().hasHessian() && preferred.needsSecondDerivatives();
            boolean small = interior == null || Workload.favoursSqp(run.shape(), exact);
            return (small ? exact ? newton : quasiNewton : large).solve(run);
        };
        return SquaresFirst.before(general, squares, configuration);
    }

    private static @Nullable Method candidate(Configuration configuration, String id, List<RefusedException> refusals) {
        try {
            return configuration.delegate(configuration.installed(ComponentKind.ALGORITHM, id));
        } catch (RefusedException refusal) {
            refusals.add(refusal);
            return null;
        }
    }

    /** The method must honour the user's choices by itself, and not only in its rare escape from a saddle point. */
    private static @Nullable Method leastSquares(Configuration configuration, List<RefusedException> refusals) {
        String id = Algorithms.LEVENBERG_MARQUARDT;
        return candidate(configuration, id, refusals) == null
                ? null
                : candidate(configuration.withDefault(BuiltIn.Keys.SADDLE_ESCAPE, "true"), id, refusals);
    }

    private static Relay relay(int reserveTurn, @Nullable Method barrier, @Nullable Method... methods) {
        List<Relay.Leg> legs = new ArrayList<>();
        for (Method method : methods) {
            if (method != null) {
                // A barrier method would first push a good point away from its bounds.
                legs.add(new Relay.Leg(method, legs.isEmpty() ? TURN : reserveTurn, !method.equals(barrier)));
            }
        }
        return new Relay(legs);
    }
}
