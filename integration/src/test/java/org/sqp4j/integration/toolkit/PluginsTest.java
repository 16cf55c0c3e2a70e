package org.sqp4j.integration.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.BuiltIn;
import org.sqp4j.Plugins;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;

class PluginsTest {
    private static final Plugins PLUGINS = Plugins.discover();

    private static List<Object> constants(Class<?> holder) throws IllegalAccessException {
        List<Object> values = new ArrayList<>();
        for (Field field : holder.getFields()) {
            values.add(field.get(null));
        }
        return values;
    }

    @Test
    void everyBuiltInIdAndKeyHasItsConstant() throws IllegalAccessException {
        Map<ComponentKind<?>, Class<?>> holders = Map.of(
                ComponentKind.ALGORITHM,
                BuiltIn.Algorithms.class,
                ComponentKind.QP_SOLVER,
                BuiltIn.QpSolvers.class,
                ComponentKind.STEP,
                BuiltIn.Steps.class,
                ComponentKind.REGULARIZATION,
                BuiltIn.Regularizations.class,
                ComponentKind.HESSIAN,
                BuiltIn.Hessians.class,
                ComponentKind.MERIT,
                BuiltIn.Merits.class,
                ComponentKind.LINE_SEARCH,
                BuiltIn.LineSearches.class,
                ComponentKind.ACCEPTANCE,
                BuiltIn.Acceptances.class,
                ComponentKind.BACKEND,
                BuiltIn.Backends.class,
                ComponentKind.SPARSE_BACKEND,
                BuiltIn.SparseBackends.class);
        List<String> keys = new ArrayList<>();
        for (ComponentKind<?> kind : ComponentKind.all()) {
            List<? extends Component> components = PLUGINS.list(kind);
            assertThat(constants(holders.get(kind)))
                    .containsExactlyInAnyOrderElementsOf(
                            components.stream().map(Component::id).toList());
            components.forEach(component -> component.options().forEach(option -> keys.add(option.key())));
        }
        assertThat(constants(BuiltIn.Keys.class)).hasSameElementsAs(keys);
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "goldfarb-idnani", "interior-point", "equality"})
    void aQpSolverWorksAlone(String id) {
        SymmetricMatrix identity = new SymmetricMatrix(Sparsity.diagonal(2));
        SparseMatrix sum = new SparseMatrix(Sparsity.dense(1, 2));
        Arrays.fill(identity.values(), 1);
        Arrays.fill(sum.values(), 1);
        QuadraticProgram program = new QuadraticProgram(identity, sum);
        program.rowLower()[0] = 3;
        program.rowUpper()[0] = 3;
        QpSolution solution = new QpSolution(program);

        Verdict verdict = PLUGINS.get(ComponentKind.QP_SOLVER, id)
                .create(program, PLUGINS.resources())
                .solve(solution);

        assertThat(verdict).isEqualTo(Verdict.SOLVED);
        assertThat(solution.x()).containsExactly(new double[] {1.5, 1.5}, within(1e-7));
    }

    @Test
    void resourcesTakeBackendsAndRefuseWhatTheyWouldIgnore() {
        assertThat(PLUGINS.resources(Map.of("backend", "ojalgo")).denseBackend().id())
                .isEqualTo("ojalgo");
        assertThatThrownBy(() -> PLUGINS.resources(Map.of("time_limit", "1")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("time_limit would be ignored");
    }
}
