/** Splits functions into sums and repeated shapes, and joins the shapes' derivatives by the chain rule. */
package org.sqp4j.model.network;
