package org.sqp4j.algorithms.methods.auto;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.methods.auto.Relay.Leg;
import org.sqp4j.algorithms.methods.auto.Relay.Role;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.HessianUpdate;

/**
 * Ranks the general methods by their {@link Workload} and a problem's derivatives, and runs them in turn as a {@link Relay}.
 * A method that would refuse or ignore one of the user's choices is left out.
 */
@AutoService(Algorithm.class)
public final class Auto implements Algorithm {
    private static final Option<String> LEGS = Option.ofText(
            BuiltIn.Keys.AUTO_LEGS,
            Algorithms.AUTO,
            "The algorithms to try in turn, as in mine:50,auto. A number limits one's iterations, auto stands for the"
                    + " built-in choice, and each is skipped on problems that it says it does not suit.");

    /** The iterations after which a method gives way to the next. Few solves that succeed need so many. */
    private static final int TURN = 1000;

    /** On a square system Newton's method succeeds soon or not at all. */
    private static final int NEWTONS_TURN = 30;
    /** On a large problem an SQP iteration costs as much as this many of the barrier method, so it gets fewer. */
    private static final int FACTORIZATIONS_PER_QP = 20;

    @Override
    public String id() {
        return Algorithms.AUTO;
    }

    @Override
    public String description() {
        return "Chooses a method from the problem's size and derivatives, and goes on with another if it stalls";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LEGS);
    }

    @Override
    public Method configure(Configuration configuration) {
        List<StatedLeg> stated = StatedLeg.parse(configuration.option(LEGS), configuration, TURN);
        int builtIn = stated.size() - 1;
        while (builtIn >= 0 && !(stated.get(builtIn).algorithm() instanceof Auto)) {
            builtIn--;
        }
        Table table = new Table(configuration);
        for (int k = 0; k < stated.size(); k++) {
            Algorithm algorithm = stated.get(k).algorithm();
            if (k == builtIn) {
                table.addBuiltInLegs();
            } else {
                Role role = k < builtIn ? Role.SPECIALIST : Role.CONTINUES;
                table.add(
                        configuration.delegate(algorithm),
                        load -> algorithm.suits(load.problem),
                        stated.get(k).turn(),
                        role);
            }
        }
        HessianUpdate preferred = configuration.component(ComponentKind.HESSIAN, BuiltIn.Hessians.EXACT);
        return new Relay(
                table.legs,
                new Workload.Preferences(
                        preferred.needsSecondDerivatives(),
                        configuration.isChosen(ComponentKind.HESSIAN),
                        table.hasBarrier));
    }

    private static final class Table {
        final List<Leg> legs = new ArrayList<>();
        boolean hasBarrier;

        private final Configuration configuration;
        private final List<RefusedException> refusals = new ArrayList<>();

        Table(Configuration configuration) {
            this.configuration = configuration;
        }

        void addBuiltInLegs() {
            int before = legs.size();
            if (configuration.isChosen(ComponentKind.STEP)) {
                addLoops(configuration
                        .component(ComponentKind.STEP, BuiltIn.Steps.QP)
                        .prefersTrustRegion());
            } else {
                addPresets();
            }
            if (legs.size() == before || legs.get(legs.size() - 1).role() == Role.SPECIALIST) {
                throw refusals.get(0);
            }
        }

        private void addPresets() {
            Method lineSearch = candidate(Algorithms.LINE_SEARCH_SQP);
            Method filter = candidate(Algorithms.FILTER_SQP);
            Method interior = candidate(Algorithms.INTERIOR_POINT);
            Method squares = candidate(Algorithms.LEVENBERG_MARQUARDT);
            hasBarrier = interior != null;
            add(squares, Workload::isWorthFitting, TURN, Role.SPECIALIST);
            add(interior, Workload::isSmallSquareSystem, NEWTONS_TURN, Role.SPECIALIST);
            add(lineSearch, Workload::isSmallWithEstimate, TURN, Role.CONTINUES);
            add(filter, Workload::isSmall, TURN, Role.CONTINUES);
            add(interior, Workload::isAny, TURN, Role.STARTS_AFRESH);
            add(lineSearch, Workload::isSmallWithHessian, TURN, Role.CONTINUES);
            add(lineSearch, Workload::isLarge, TURN / FACTORIZATIONS_PER_QP, Role.CONTINUES);
        }

        private void addLoops(boolean regionFirst) {
            Method search = candidate(Algorithms.LINE_SEARCH_LOOP);
            Method region = candidate(Algorithms.TRUST_REGION_LOOP);
            add(regionFirst ? region : search, Workload::isAny, TURN, Role.CONTINUES);
            add(regionFirst ? search : region, Workload::isAny, TURN, Role.CONTINUES);
        }

        void add(@Nullable Method method, Predicate<Workload> suits, int turn, Role role) {
            if (method != null) {
                legs.add(new Leg(method, suits, turn, role));
            }
        }

        private @Nullable Method candidate(String id) {
            try {
                return configuration.delegate(configuration.installed(ComponentKind.ALGORITHM, id));
            } catch (RefusedException refusal) {
                refusals.add(refusal);
                return null;
            }
        }
    }
}
