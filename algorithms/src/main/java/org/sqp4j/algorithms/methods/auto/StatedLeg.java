package org.sqp4j.algorithms.methods.auto;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sqp4j.Option;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;

/** One entry of the option {@code auto_legs}: an algorithm, and the iterations after which it gives way. */
record StatedLeg(Algorithm algorithm, int turn) {
    /** Also takes the options and kinds of part of those algorithms, which the other legs are then free to ignore. */
    static List<StatedLeg> parse(String text, Configuration configuration, int usualTurn) {
        List<StatedLeg> legs = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (String entry : text.split(",", -1)) {
            int colon = entry.indexOf(':');
            String id = (colon < 0 ? entry : entry.substring(0, colon)).strip();
            Algorithm algorithm = configuration.installed(ComponentKind.ALGORITHM, id);
            if (!ids.add(id) || (colon >= 0 && algorithm instanceof Auto)) {
                throw new IllegalArgumentException("option auto_legs is '" + text
                        + "'; it must name each algorithm once, and auto without a number");
            }
            algorithm.options().forEach(configuration::option);
            for (ComponentKind<?> kind : algorithm.kinds()) {
                if (configuration.isChosen(kind)) {
                    configuration.component(kind, "");
                }
            }
            legs.add(new StatedLeg(algorithm, colon < 0 ? usualTurn : turnOf(id, entry.substring(colon + 1))));
        }
        return legs;
    }

    private static int turnOf(String id, String text) {
        return Option.ofInt("auto_legs' turn of " + id, 1, 1, Integer.MAX_VALUE, "")
                .parse(text);
    }
}
