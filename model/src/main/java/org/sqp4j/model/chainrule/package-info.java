/** The chain rule on sparse matrices: takes first and second derivatives through the intermediate sums to the variables. */
package org.sqp4j.model.chainrule;
