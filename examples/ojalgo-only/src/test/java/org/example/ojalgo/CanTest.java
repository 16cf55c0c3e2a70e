package org.example.ojalgo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sqp4j.Result;
import org.sqp4j.Solver;

class CanTest {
    @Test
    void ejmlIsAbsent() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.ejml.data.DMatrixRMaj"));
    }

    /** The last two settings lean on the dense and on the sparse backend. */
    @Test
    void theBestCanIsAsHighAsItIsWide() {
        double radius = Math.cbrt(500 / Math.PI);
        for (String setting : List.of("algorithm=auto", "qp_solver=goldfarb-idnani", "algorithm=interior-point")) {
            Result result = Solver.builder().options(setting).build().solve(Can.problem());

            assertTrue(result.isOptimal(), result::toString);
            assertArrayEquals(new double[] {radius, 2 * radius}, result.x(), 1e-4, setting);
        }
    }
}
