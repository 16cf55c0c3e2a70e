package org.sqp4j.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Nlp;

class ForwardingNlpTest {
    /** These follow from other methods, which a subclass may override. */
    private static final Set<String> DERIVED =
            Set.of("isQuadraticProgram", "hasOnlyLinearRows", "hasBounds", "equalityCount");

    /** These say nothing of the objective, or stay roughly true of one that is built on the original. */
    private static final Set<String> KEPT_BY_A_NEW_OBJECTIVE = Set.of(
            "variableCount",
            "constraintCount",
            "variableLower",
            "variableUpper",
            "constraintLower",
            "constraintUpper",
            "jacobianSparsity",
            "hasHessian",
            "hessianSparsity",
            "isLinear",
            "constraints",
            "jacobian",
            "keepLinearRows",
            "objectiveNoise",
            "constraintNoise");

    private static Object sample(Class<?> type, int seed) {
        return Map.<Class<?>, Object>of(
                        int.class,
                        seed,
                        double.class,
                        seed + 0.5,
                        boolean.class,
                        true,
                        double[].class,
                        new double[] {seed},
                        Sparsity.class,
                        Sparsity.diagonal(seed))
                .get(type);
    }

    @Test
    void everyMethodReachesTheOriginalWithItsArguments() throws ReflectiveOperationException {
        for (Method method : Nlp.class.getMethods()) {
            if (DERIVED.contains(method.getName())) {
                continue;
            }
            Object[] arguments = new Object[method.getParameterCount()];
            Arrays.setAll(arguments, k -> sample(method.getParameterTypes()[k], k + 1));
            Object answer = sample(method.getReturnType(), 7);
            List<Object> calls = new ArrayList<>();
            Nlp original = (Nlp) Proxy.newProxyInstance(
                    Nlp.class.getClassLoader(), new Class<?>[] {Nlp.class}, (proxy, called, given) -> {
                        calls.add(called);
                        calls.add(given == null ? List.of() : List.of(given));
                        return answer;
                    });

            assertThat(method.invoke(new ForwardingNlp(original) {}, arguments))
                    .as("%s", method)
                    .isEqualTo(answer);
            assertThat(calls).as("%s", method).containsExactly(method, List.of(arguments));
        }
    }

    @Test
    void aNewObjectiveInheritsNothingOfTheOldOnesForm() {
        assertThat(Arrays.stream(NewObjectiveNlp.class.getMethods())
                        .filter(method -> method.getDeclaringClass() == ForwardingNlp.class)
                        .map(Method::getName))
                .containsExactlyInAnyOrderElementsOf(KEPT_BY_A_NEW_OBJECTIVE);
    }
}
