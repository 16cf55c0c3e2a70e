package org.sqp4j;

/**
 * The ids of the components that come with sqp4j, and the keys of their options. {@link Options} has the options of
 * every algorithm.
 *
 * <pre>{@code
 * Solver.builder().hessian(BuiltIn.Hessians.LBFGS).option(BuiltIn.Keys.LBFGS_MEMORY, "12")
 * }</pre>
 */
public final class BuiltIn {
    private BuiltIn() {}

    /** The values of {@code algorithm}. */
    public static final class Algorithms {
        /** Chooses among the general methods; the default. */
        public static final String AUTO = "auto";

        /** The line-search loop, around any step model. */
        public static final String LINE_SEARCH_LOOP = "line-search-loop";
        /** The trust-region loop, around any step model. */
        public static final String TRUST_REGION_LOOP = "trust-region-loop";
        /** SQP with a search along each step. */
        public static final String LINE_SEARCH_SQP = "line-search-sqp";

        /** Trust-region SQP with a filter. */
        public static final String FILTER_SQP = "filter-sqp";

        /** A primal-dual barrier method, for large sparse problems. */
        public static final String INTERIOR_POINT = "interior-point";

        /** Damped Gauss-Newton steps, for sums of squares. */
        public static final String LEVENBERG_MARQUARDT = "levenberg-marquardt";

        /** Feasible iterates from equality QPs. */
        public static final String FEASIBLE_EQP = "feasible-eqp";

        /** Equalities moved into the objective. */
        public static final String PARAMETRIC_EQP = "parametric-eqp";

        /** An always-consistent QP and a penalty on the largest violation. */
        public static final String MODIFIED_PENALTY = "modified-penalty";

        /** Feasible iterates from a perturbed convex QCQP. */
        public static final String PERTURBED_SQCQP = "perturbed-sqcqp";

        private Algorithms() {}
    }

    /** The values of {@code step}. */
    public static final class Steps {
        /** The solution of a quadratic subproblem. */
        public static final String QP = "qp";
        /** A Newton step towards the central path. */
        public static final String BARRIER = "barrier";
        /** A damped Gauss-Newton step, for sums of squares. */
        public static final String GAUSS_NEWTON = "gauss-newton";

        private Steps() {}
    }

    /** The values of {@code regularization}. */
    public static final class Regularizations {
        /** A multiple of the identity. */
        public static final String SHIFT = "shift";
        /** A shift of each variable in proportion to its own curvature. */
        public static final String SCALED_SHIFT = "scaled-shift";
        /** The diagonal that a Cholesky factorization needs. */
        public static final String MODIFIED_CHOLESKY = "modified-cholesky";

        private Regularizations() {}
    }

    /** The values of {@code qp_solver}. */
    public static final class QpSolvers {
        /** A dense primal method, for nonconvex programs too. */
        public static final String ACTIVE_SET = "active-set";

        /** A dense dual method, for positive definite Hessians. */
        public static final String GOLDFARB_IDNANI = "goldfarb-idnani";

        /** For convex programs of any size. */
        public static final String INTERIOR_POINT = "interior-point";

        /** For equality constraints only. */
        public static final String EQUALITY = "equality";

        private QpSolvers() {}
    }

    /** The values of {@code hessian}. */
    public static final class Hessians {
        /** The problem's second derivatives. */
        public static final String EXACT = "exact";

        /** The exact Hessian plus a penalty on the equalities. */
        public static final String AUGMENTED = "augmented";

        /** BFGS with Powell's damping. */
        public static final String DAMPED_BFGS = "damped-bfgs";

        /** BFGS that skips steps without positive curvature. */
        public static final String BFGS = "bfgs";

        /** Limited-memory BFGS. */
        public static final String LBFGS = "lbfgs";

        /** The symmetric rank-one update. */
        public static final String SR1 = "sr1";

        /** The damped J'J of a sum of squares. */
        public static final String GAUSS_NEWTON = "gauss-newton";

        private Hessians() {}
    }

    /** The values of {@code merit}. */
    public static final class Merits {
        /** A penalty on the sum of the violations. */
        public static final String L1 = "l1";

        /** A penalty on the largest violation. */
        public static final String MAX = "max";

        /** The Lagrangian plus a quadratic penalty. */
        public static final String AUGMENTED_LAGRANGIAN = "augmented-lagrangian";

        /** The augmented Lagrangian plus the squared stationarity error. */
        public static final String KKT_RESIDUAL = "kkt-residual";

        /** Half the objective plus the squared optimality conditions. */
        public static final String WEIGHTED_KKT_RESIDUAL = "weighted-kkt-residual";

        private Merits() {}
    }

    /** The values of {@code line_search}. */
    public static final class LineSearches {
        /** Backtracking by quadratic interpolation. */
        public static final String ARMIJO = "armijo";

        /** Golden sections and a parabola. */
        public static final String GOLDEN_SECTION = "golden-section";

        /** Lets the merit rise for a few full steps. */
        public static final String WATCHDOG = "watchdog";

        /** Takes a few refused full steps while far from the rows. */
        public static final String FULL_STEPS = "full-steps";

        private LineSearches() {}
    }

    /** The values of {@code acceptance}. */
    public static final class Acceptances {
        /** A filter of pairs of violation and objective. */
        public static final String FILTER = "filter";

        /** A narrowing bound on the violation. */
        public static final String FUNNEL = "funnel";

        /** A sufficient decrease of one merit value. */
        public static final String MERIT = "merit";

        private Acceptances() {}
    }

    /** The values of {@code backend}. */
    public static final class Backends {
        /** EJML; the default. */
        public static final String EJML = "ejml";

        /** ojAlgo. */
        public static final String OJALGO = "ojalgo";

        private Backends() {}
    }

    /** The values of {@code sparse_backend}. */
    public static final class SparseBackends {
        /** A multifrontal LDL' with pivoting; the default. */
        public static final String SUPERNODAL = "supernodal";

        /** ojAlgo's LDL' without pivoting. */
        public static final String OJALGO = "ojalgo";

        private SparseBackends() {}
    }

    /** The keys of the components' own options. */
    public static final class Keys {
        /** The algorithms that {@code auto} tries in turn. */
        public static final String AUTO_LEGS = "auto_legs";
        /** Whether the augmented Hessian has the curvature of its penalty too. */
        public static final String AUGMENTED_FULL = "augmented_full";
        /** How the barrier parameter falls. */
        public static final String BARRIER_UPDATE = "barrier_update";

        /** Whether BFGS scales its whole matrix. */
        public static final String BFGS_RESCALE = "bfgs_rescale";

        /** What a method for inequalities does with equalities. */
        public static final String EQUALITIES = "equalities";

        /** Whether golden sections are skipped after an acceptable full step. */
        public static final String FULL_STEP_FIRST = "full_step_first";

        /** The first barrier parameter. */
        public static final String INITIAL_BARRIER = "initial_barrier";

        /** The first trust radius. */
        public static final String INITIAL_RADIUS = "initial_radius";

        /** The steps that L-BFGS remembers. */
        public static final String LBFGS_MEMORY = "lbfgs_memory";

        /** Has no effect: every method goes on from a saddle point. */
        public static final String SADDLE_ESCAPE = "saddle_escape";

        /** Whether a method has its safeguards, or is as its source gives it. */
        public static final String SAFEGUARDS = "safeguards";

        /** Whether a step that the constraints' curvature spoils is corrected. */
        public static final String SECOND_ORDER_CORRECTION = "second_order_correction";

        /** Whether the second-order correction is the shortest one. */
        public static final String SHORTEST_CORRECTION = "shortest_correction";
        /** The full steps that the watchdog takes on trust. */
        public static final String WATCHDOG_STEPS = "watchdog_steps";

        /** The parameter epsilon0 of {@code feasible-eqp}. */
        public static final String FEASIBLE_EPSILON0 = "feasible_epsilon0";

        /** The parameter nu of {@code feasible-eqp}. */
        public static final String FEASIBLE_NU = "feasible_nu";

        /** The parameter rho of {@code feasible-eqp}. */
        public static final String FEASIBLE_RHO = "feasible_rho";

        /** The parameter tau of {@code feasible-eqp}. */
        public static final String FEASIBLE_TAU = "feasible_tau";

        /** The parameter alpha of {@code feasible-eqp}. */
        public static final String FEASIBLE_ALPHA = "feasible_alpha";

        /** The parameter beta of {@code feasible-eqp}. */
        public static final String FEASIBLE_BETA = "feasible_beta";
        /** Whether {@code feasible-eqp} has the term in z squared of its paper's experiments. */
        public static final String FEASIBLE_Z_SQUARED = "feasible_z_squared";
        /** The parameter sigma0 of {@code modified-penalty}. */
        public static final String PENALTY_SIGMA0 = "penalty_sigma0";

        /** The parameter tau of {@code modified-penalty}. */
        public static final String PENALTY_TAU = "penalty_tau";

        /** The parameter xi of {@code modified-penalty}. */
        public static final String PENALTY_XI = "penalty_xi";

        /** The parameter beta of {@code modified-penalty}. */
        public static final String PENALTY_BETA = "penalty_beta";

        /** The parameter rho of {@code modified-penalty}. */
        public static final String PENALTY_RHO = "penalty_rho";

        /** The parameter gamma of {@code modified-penalty}. */
        public static final String PENALTY_GAMMA = "penalty_gamma";

        /** The parameter c0 of {@code parametric-eqp}. */
        public static final String PARAMETRIC_C0 = "parametric_c0";

        /** The parameter epsilon of {@code parametric-eqp}. */
        public static final String PARAMETRIC_EPSILON = "parametric_epsilon";

        /** The parameter sigma of {@code parametric-eqp}. */
        public static final String PARAMETRIC_SIGMA = "parametric_sigma";

        /** The parameter tau of {@code parametric-eqp}. */
        public static final String PARAMETRIC_TAU = "parametric_tau";

        /** The parameter xi of {@code parametric-eqp}. */
        public static final String PARAMETRIC_XI = "parametric_xi";

        /** The parameter delta of {@code parametric-eqp}. */
        public static final String PARAMETRIC_DELTA = "parametric_delta";

        /** The parameter alpha of {@code parametric-eqp}. */
        public static final String PARAMETRIC_ALPHA = "parametric_alpha";

        /** The parameter nu of {@code parametric-eqp}. */
        public static final String PARAMETRIC_NU = "parametric_nu";

        /** Whether {@code perturbed-sqcqp} uses the Hessians that a problem has. */
        public static final String SQCQP_HESSIANS = "sqcqp_hessians";
        /** The parameter gamma of {@code perturbed-sqcqp}. */
        public static final String SQCQP_GAMMA = "sqcqp_gamma";

        /** The parameter nu0 of {@code perturbed-sqcqp}. */
        public static final String SQCQP_NU0 = "sqcqp_nu0";

        /** The parameter sigma0 of {@code perturbed-sqcqp}. */
        public static final String SQCQP_SIGMA0 = "sqcqp_sigma0";

        /** The parameter c of {@code perturbed-sqcqp}. */
        public static final String SQCQP_C = "sqcqp_c";

        /** The parameter tau of {@code perturbed-sqcqp}. */
        public static final String SQCQP_TAU = "sqcqp_tau";

        /** The parameter alpha of {@code perturbed-sqcqp}. */
        public static final String SQCQP_ALPHA = "sqcqp_alpha";

        /** The parameter beta of {@code perturbed-sqcqp}. */
        public static final String SQCQP_BETA = "sqcqp_beta";

        /** The parameter eta of {@code perturbed-sqcqp}. */
        public static final String SQCQP_ETA = "sqcqp_eta";

        /** The parameter theta of {@code perturbed-sqcqp}. */
        public static final String SQCQP_THETA = "sqcqp_theta";

        private Keys() {}
    }
}
