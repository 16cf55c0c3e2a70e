package org.sqp4j.model.chainrule;

/**
 * The pattern of the first derivatives of each sum with respect to its direct inputs. Rows and columns are
 * <em>places</em>: indices into one array that holds the variables, the parameters, the intermediate sums and then the
 * roots, which are the functions themselves. A sum's inputs have lower places than it has.
 */
public record LocalJacobian(Pattern pattern, int variableCount, int firstSum, int firstRoot, int placeCount) {}
