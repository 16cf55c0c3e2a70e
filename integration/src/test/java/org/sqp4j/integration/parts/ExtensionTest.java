package org.sqp4j.integration.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqp4j.Option;
import org.sqp4j.Plugins;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/** A jar with an algorithm, a kind of part of its own, and a place in auto. */
public class ExtensionTest {
    /** The plugin's own kind: the point to which its algorithm jumps. */
    public interface Guess extends Component {
        ComponentKind<Guess> KIND = ComponentKind.of("guess", Guess.class);

        double value();

        @Override
        default String description() {
            return "Always " + value();
        }
    }

    public static class One implements Guess {
        @Override
        public String id() {
            return "one";
        }

        @Override
        public double value() {
            return 1;
        }
    }

    public static class Two implements Guess {
        @Override
        public String id() {
            return "two";
        }

        @Override
        public double value() {
            return 2;
        }
    }

    public static class Jump implements Algorithm {
        /** Has the key of a built-in kind, as the option of a plugin that is older than the kind may. */
        private static final Option<Double> STEP = Option.ofDouble("step", 1, 0, 10, "Multiplies the guess.");

        @Override
        public String id() {
            return "jump";
        }

        @Override
        public String description() {
            return "Jumps to a guess";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(STEP);
        }

        @Override
        public List<ComponentKind<?>> kinds() {
            return List.of(Guess.KIND);
        }

        @Override
        public boolean suits(ProblemShape problem) {
            return problem.variableCount() == 1;
        }

        @Override
        public Method configure(Configuration configuration) {
            double[] x = {
                configuration.option(STEP)
                        * configuration.component(Guess.KIND, "one").value()
            };
            return run -> {
                run.describe(id());
                run.prepare(Run.Preparation.UNSCALED);
                return run.report(x, new double[0], 1) ? Outcome.CONVERGED : Outcome.INFEASIBLE;
            };
        }
    }

    @TempDir
    Path folder;

    private URLClassLoader loader;

    @BeforeEach
    void install() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(Algorithm.class.getName()), List.of(Jump.class.getName()));
        Files.write(services.resolve(Guess.class.getName()), List.of(One.class.getName(), Two.class.getName()));
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    @AfterEach
    void uninstall() throws IOException {
        loader.close();
    }

    /** Minimizes the sum of cosh(x_j - 2). */
    private Result solve(int size, String... options) {
        Model model = new Model();
        model.minimize(Functions.sum(
                0, size, j -> Functions.cosh(model.variable("x" + j).minus(2))));
        Result result = Solver.builder()
                .plugins(Plugins.discover(loader))
                .options(options)
                .build()
                .solve(model.problem());
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.x()[0]).isCloseTo(2, within(1e-5));
        return result;
    }

    @Test
    void beingInstalledChangesNoDefault() {
        assertThat(solve(1).methods()).singleElement().asString().startsWith("filter-sqp");
    }

    @Test
    void itsKindIsDiscoveredAndChosenLikeAnyOther() {
        assertThat(Plugins.discover(loader).kinds()).contains(Guess.KIND);
        assertThat(solve(1, "algorithm=jump", "guess=two").iterations()).isOne();
        assertThatThrownBy(() -> solve(1, "algorithm=jump", "guess=tow")).hasMessageContaining("did you mean two");
        assertThatThrownBy(() -> solve(1, "guess=two")).hasMessageContainingAll("would be ignored", "algorithm=jump");
    }

    @Test
    void itsOptionKeepsAKeyThatAKindHasToo() {
        assertThat(solve(1, "algorithm=jump", "step=2").iterations()).isOne();
        assertThatThrownBy(() -> solve(1, "step=2")).isInstanceOf(RefusedException.class);
    }

    @Test
    void inAutoItRunsWhereItSuitsAndHandsOverWhereItFails() {
        assertThat(solve(1, "auto_legs=jump,auto", "guess=two").methods()).containsExactly("jump");
        assertThat(solve(2, "auto_legs=jump,auto", "guess=two").methods()).doesNotContain("jump");
        assertThat(solve(1, "auto_legs=jump,auto").methods())
                .startsWith("jump")
                .last()
                .asString()
                .startsWith("filter-sqp");
    }

    @Test
    void statedLegsRunInOrderForTheirTurns() {
        Result result = solve(2, "auto_legs=interior-point:1, line-search-sqp");
        assertThat(result.methods().stream().map(line -> line.substring(0, line.indexOf(' '))))
                .containsExactly("interior-point", "line-search-sqp");
    }

    @Test
    void badLegsAreRefusedWithTheirCause() {
        assertThatThrownBy(() -> solve(1, "auto_legs=jmup")).hasMessageContaining("did you mean jump");
        assertThatThrownBy(() -> solve(1, "auto_legs=jump,")).hasMessageContaining("there is no algorithm ''");
        assertThatThrownBy(() -> solve(1, "auto_legs=jump:0")).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> solve(1, "auto_legs=auto,auto")).hasMessageContaining("each algorithm once");
        assertThatThrownBy(() -> solve(2, "auto_legs=jump")).hasMessageContaining("suits this problem");
    }
}
