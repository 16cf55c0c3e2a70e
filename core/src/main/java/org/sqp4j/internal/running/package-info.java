/** One solve from start to finish: its attempts, their verification, and the summary. Also batches of solves. */
package org.sqp4j.internal.running;
