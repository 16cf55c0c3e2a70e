package org.sqp4j.internal.configuration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sqp4j.RefusedException;
import org.sqp4j.internal.text.Spelling;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/** The components that one class loader can see, by kind: the built-in kinds, and those that components declare. */
public final class Catalog {
    public final List<ComponentKind<?>> kinds;

    private final Map<ComponentKind<?>, List<? extends Component>> found = new HashMap<>();

    public Catalog(ClassLoader loader) {
        List<ComponentKind<?>> known = new ArrayList<>(ComponentKind.all());
        for (int k = 0; k < known.size(); k++) {
            List<? extends Component> components = Discovery.load(known.get(k), loader);
            found.put(known.get(k), components);
            for (Component component : components) {
                addKindsOf(component, known);
            }
        }
        kinds = List.copyOf(known);
    }

    static void addKindsOf(Component component, List<ComponentKind<?>> known) {
        for (ComponentKind<?> kind : component.kinds()) {
            for (ComponentKind<?> other : known) {
                if (other.key().equals(kind.key()) && !other.equals(kind)) {
                    throw new IllegalStateException("two kinds of part have the key " + kind + ": "
                            + other.type().getName() + " and " + kind.type().getName());
                }
            }
            if (!known.contains(kind)) {
                known.add(kind);
            }
        }
    }

    /** Returns a new list of the components of one kind, ordered by id. */
    public <T extends Component> List<T> list(ComponentKind<T> kind) {
        List<T> components = new ArrayList<>();
        for (Component component : found.getOrDefault(kind, List.of())) {
            components.add(kind.type().cast(component));
        }
        return components;
    }

    public <T extends Component> T get(ComponentKind<T> kind, String id) {
        List<T> components = list(kind);
        for (T component : components) {
            if (component.id().equals(id)) {
                return component;
            }
        }
        throw new RefusedException(missing(kind, id, components));
    }

    /** Says that an id is not among these components. */
    static String missing(ComponentKind<?> kind, String id, List<? extends Component> components) {
        List<String> ids = components.stream().map(Component::id).toList();
        String all = ids.isEmpty() ? nothingInstalled(kind) : "the installed ones are " + String.join(", ", ids);
        return "there is no " + kind + " '" + id + "'; "
                + Spelling.suggestion(id, ids).orElse(all);
    }

    static String nothingInstalled(ComponentKind<?> kind) {
        if (!ComponentKind.all().contains(kind)) {
            return "none is installed: add a jar that provides " + kind.type().getName();
        }
        String artifact = switch (kind.key()) {
            case "backend" -> "sqp4j-linalg-ejml or org.sqp4j:sqp4j-linalg-ojalgo";
            case "sparse_backend" -> "sqp4j-linalg-sparse or org.sqp4j:sqp4j-linalg-ojalgo";
            case "qp_solver" -> "sqp4j-qp-solvers";
            default -> "sqp4j-algorithms";
        };
        return "none is installed: add the dependency org.sqp4j:" + artifact
                + (kind.equals(ComponentKind.BACKEND)
                        ? ". A jlink image needs --add-modules org.sqp4j.linalg.ojalgo"
                        : "");
    }
}
