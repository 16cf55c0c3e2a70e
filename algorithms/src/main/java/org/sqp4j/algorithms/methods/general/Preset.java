package org.sqp4j.algorithms.methods.general;

import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.StepModel;

/** A general method that is a loop around one particular step model. */
final class Preset {
    private Preset() {}

    /** Returns the preset's own step model, and refuses another. */
    static StepModel step(Configuration configuration, String algorithm, String id) {
        return configuration.component(
                ComponentKind.STEP,
                id,
                model -> model.id().equals(id),
                algorithm + " is the name of a loop around step=" + id
                        + ", and algorithm=line-search-loop or trust-region-loop takes any step");
    }
}
