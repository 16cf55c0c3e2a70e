/** Restates a program with hidden variables, so that it is smooth or its Hessian is sparse. */
package org.sqp4j.model.rewrite;
