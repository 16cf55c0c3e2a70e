package org.sqp4j.spi;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.SymmetricMatrix;

/**
 * Minimize g'x + x'Hx/2 subject to rowLower &le; Ax &le; rowUpper and lower &le; x &le; upper. Sizes and patterns are
 * fixed; all values are changed in place between solves. Equal sides make an equality.
 */
public final class QuadraticProgram {
    private final SymmetricMatrix hessian;
    private final SparseMatrix rows;
    private final double[] gradient;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;

    /** Creates a program on these matrices, which are not copied, with a zero gradient and infinite sides. */
    public QuadraticProgram(SymmetricMatrix hessian, SparseMatrix rows) {
        if (hessian.size() != rows.pattern().columnCount()) {
            throw new IllegalArgumentException("the Hessian has size " + hessian.size() + " but the rows have "
                    + rows.pattern().columnCount() + " columns");
        }
        this.hessian = hessian;
        this.rows = rows;
        gradient = new double[hessian.size()];
        lower = filled(hessian.size(), Double.NEGATIVE_INFINITY);
        upper = filled(hessian.size(), Double.POSITIVE_INFINITY);
        rowLower = filled(rows.pattern().rowCount(), Double.NEGATIVE_INFINITY);
        rowUpper = filled(rows.pattern().rowCount(), Double.POSITIVE_INFINITY);
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    /** Returns the number of variables. */
    public int variableCount() {
        return gradient.length;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowLower.length;
    }

    /** Returns H. */
    public SymmetricMatrix hessian() {
        return hessian;
    }

    /** Returns g. */
    public double[] gradient() {
        return gradient;
    }

    /** Returns A. */
    public SparseMatrix rows() {
        return rows;
    }

    /** Returns the variables' lower bounds. */
    public double[] lower() {
        return lower;
    }

    /** Returns the variables' upper bounds. */
    public double[] upper() {
        return upper;
    }

    /** Returns the rows' lower sides. */
    public double[] rowLower() {
        return rowLower;
    }

    /** Returns the rows' upper sides. */
    public double[] rowUpper() {
        return rowUpper;
    }
}
