package org.sqp4j.spi;

import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;

/** The user's choices, as an algorithm sees them while a solver is built. The solver implements this. */
public interface Configuration {
    /** Returns the value of an option. */
    <T> T option(Option<T> option);

    /** Returns true if the user named a component of this kind. */
    boolean isChosen(ComponentKind<?> kind);

    /** Returns the component that the user named, or else the one with the default id. */
    <T extends Component> T component(ComponentKind<T> kind, String defaultId);

    /**
     * Like {@link #component(ComponentKind, String)}, for a component that must meet a requirement.
     *
     * @param need what is required and why, in a clause such as "filter-sqp needs inequality rows"
     * @throws org.sqp4j.RefusedException with that clause and the ids that do work, if the component is unsuitable
     */
    <T extends Component> T component(ComponentKind<T> kind, String defaultId, Predicate<T> suitable, String need);

    /**
     * Returns the installed component with this id, whatever the user chose. An algorithm is then configured by {@link
     * #delegate}.
     *
     * @throws org.sqp4j.RefusedException if there is none
     */
    default <T extends Component> T installed(ComponentKind<T> kind, String id) {
        for (T component : ServiceLoader.load(kind.type())) {
            if (component.id().equals(id)) {
                return component;
            }
        }
        throw new RefusedException("there is no " + kind + " '" + id + "'");
    }

    /** Returns this configuration with a value that holds unless the user gave one for that key. */
    Configuration withDefault(String key, String value);

    /**
     * Configures another algorithm, to be run by {@link Run#attempt} or {@link Run#solveNested}.
     *
     * @throws org.sqp4j.RefusedException if it refuses the user's choices, or would ignore one of them
     */
    Algorithm.Method delegate(Algorithm algorithm);
}
