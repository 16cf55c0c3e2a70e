import org.jspecify.annotations.NullMarked;

/** Problems, the solver, results, options and the plugin interfaces. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after this module.
module org.sqp4j.core {
    requires static transitive org.jspecify;

    exports org.sqp4j;
    exports org.sqp4j.linalg;
    exports org.sqp4j.spi;
    exports org.sqp4j.toolkit;
    exports org.sqp4j.internal.text to
            org.sqp4j.cli;

    uses org.sqp4j.spi.Algorithm;
    uses org.sqp4j.spi.DenseBackend;
    uses org.sqp4j.spi.HessianUpdate;
    uses org.sqp4j.spi.LineSearch;
    uses org.sqp4j.spi.MeritFunction;
    uses org.sqp4j.spi.QpSolver;
    uses org.sqp4j.spi.Regularization;
    uses org.sqp4j.spi.SparseBackend;
    uses org.sqp4j.spi.StepAcceptance;
    uses org.sqp4j.spi.StepModel;
}
