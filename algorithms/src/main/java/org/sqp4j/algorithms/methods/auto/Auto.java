package org.sqp4j.algorithms.methods.auto;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.methods.auto.Relay.Leg;
import org.sqp4j.algorithms.methods.auto.Relay.Role;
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

    /** On a square system Newton's method succeeds soon or not at all. */
    private static final int NEWTONS_TURN = 30;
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
        Method squares = candidate(configuration, Algorithms.LEVENBERG_MARQUARDT, refusals);
        if (lineSearch == null && filter == null && interior == null) {
            throw refusals.get(0);
        }
        List<Leg> legs = new ArrayList<>();
        add(legs, squares, Workload::isWorthFitting, TURN, Role.SPECIALIST);
        add(legs, interior, Workload::isSmallSquareSystem, NEWTONS_TURN, Role.SPECIALIST);
        add(legs, lineSearch, Workload::isSmallWithEstimate, TURN, Role.CONTINUES);
        add(legs, filter, Workload::isSmall, TURN, Role.CONTINUES);
        add(legs, interior, Workload::isAny, TURN, Role.STARTS_AFRESH);
        add(legs, lineSearch, Workload::isSmallWithHessian, TURN, Role.CONTINUES);
        add(legs, lineSearch, Workload::isLarge, TURN / FACTORIZATIONS_PER_QP, Role.CONTINUES);
        HessianUpdate preferred = configuration.component(ComponentKind.HESSIAN, BuiltIn.Hessians.EXACT);
        return new Relay(
                legs,
                new Workload.Preferences(
                        preferred.needsSecondDerivatives(),
                        configuration.isChosen(ComponentKind.HESSIAN),
                        interior != null));
    }

    private static void add(List<Leg> legs, @Nullable Method method, Predicate<Workload> suits, int turn, Role role) {
        if (method != null) {
            legs.add(new Leg(method, suits, turn, role));
        }
    }

    private static @Nullable Method candidate(Configuration configuration, String id, List<RefusedException> refusals) {
        try {
            return configuration.delegate(configuration.installed(ComponentKind.ALGORITHM, id));
        } catch (RefusedException refusal) {
            refusals.add(refusal);
            return null;
        }
    }
}
