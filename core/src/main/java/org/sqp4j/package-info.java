/** States a {@link org.sqp4j.Problem}, solves it with a {@link org.sqp4j.Solver}, and reads the {@link org.sqp4j.Result}. */
package org.sqp4j;
