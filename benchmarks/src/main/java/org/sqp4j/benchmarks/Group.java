package org.sqp4j.benchmarks;

import java.util.Locale;

/** The groups of benchmarks, as named on the command line. */
enum Group {
    HIPPARCHUS,
    FIT,
    QP,
    DENSE,
    SPARSE,
    GRADIENT,
    WARM,
    CONTROL,
    COLD,
    BUILDING,
    ALLOCATION,
    GROWTH;

    Study create() {
        return switch (this) {
            case HIPPARCHUS -> new HipparchusStudy();
            case FIT -> new FitStudy();
            case QP -> new QpStudy();
            case DENSE -> new DenseStudy();
            case SPARSE -> new SparseStudy();
            case GRADIENT -> new GradientStudy();
            case WARM -> new WarmStartStudy();
            case CONTROL -> new ControlStudy();
            case COLD -> new ColdStartStudy();
            case BUILDING -> new BuildingStudy();
            case ALLOCATION -> new AllocationStudy();
            case GROWTH -> new GrowthStudy();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
