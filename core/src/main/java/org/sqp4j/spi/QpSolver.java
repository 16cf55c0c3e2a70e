package org.sqp4j.spi;

import java.util.Set;

/**
 * Solves quadratic subproblems; chosen by the option {@code qp_solver}. Every solver takes a positive definite Hessian
 * with equality rows, dependent or surplus ones included, and ignores rows whose sides are both infinite.
 */
public interface QpSolver extends Component {
    /** What a solver can do beyond that. */
    enum Capability {
        /** Takes inequality rows and variable bounds. */
        INEQUALITIES,
        /** Takes a Hessian that is only positive semidefinite. */
        SEMIDEFINITE,
        /** Finds a local solution when the Hessian is indefinite. */
        INDEFINITE,
        /** Solves large sparse programs without any full matrix. */
        SPARSE
    }

    /** How a solve ended. Only after {@link #SOLVED} does the solution mean anything. */
    enum Verdict {
        /** The solution meets the optimality conditions. */
        SOLVED,
        /** The rows and bounds are inconsistent. */
        INFEASIBLE,
        /** The objective falls without limit. */
        UNBOUNDED,
        /** The Hessian is not as convex as this solver needs. */
        NOT_CONVEX,
        /** Rounding errors prevented a solution. */
        FAILED
    }

    /** Returns what this solver can do. */
    Set<Capability> capabilities();

    /** Creates the working memory for solving one program again and again as its values change. */
    Workspace create(QuadraticProgram program, Resources resources);

    /** The working memory for one program. */
    interface Workspace {
        /** Solves the program as it now stands, without changing it, starting from the solution's activities. */
        Verdict solve(QpSolution solution);
    }
}
