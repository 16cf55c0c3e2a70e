/** The benchmarks that {@code benchmarks/run} runs: one {@link org.sqp4j.benchmarks.Study} for each group. */
@NullMarked
package org.sqp4j.benchmarks;

import org.jspecify.annotations.NullMarked;
