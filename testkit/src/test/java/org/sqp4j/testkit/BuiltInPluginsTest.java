package org.sqp4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.sqp4j.Plugins;
import org.sqp4j.spi.ComponentKind;

class BuiltInPluginsTest {
    private final Plugins plugins = Plugins.discover();

    @TestFactory
    Stream<DynamicContainer> everyPluginKeepsItsContract() {
        return ComponentKind.all().stream().flatMap(kind -> {
            assertThat(plugins.list(kind)).as(kind.key()).isNotEmpty();
            return plugins.list(kind).stream()
                    .map(component -> dynamicContainer(kind + "=" + component.id(), Contracts.of(component)));
        });
    }

    @TestFactory
    Stream<DynamicContainer> everyQpSolverKeepsItOnOjalgoToo() {
        return plugins.list(ComponentKind.QP_SOLVER).stream()
                .map(solver -> dynamicContainer(solver.id(), Contracts.of(solver, "backend=ojalgo")));
    }
}
