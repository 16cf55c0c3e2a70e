package org.sqp4j.internal.evaluation;

import java.util.List;
import org.sqp4j.IterationListener;

/** What one solve may spend, with the time in seconds, and who watches it. */
public record Allowance(int maxIterations, int maxEvaluations, double timeLimit, List<IterationListener> listeners) {}
