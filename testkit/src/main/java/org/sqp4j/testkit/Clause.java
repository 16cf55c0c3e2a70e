package org.sqp4j.testkit;

import org.junit.jupiter.api.function.Executable;

/** One rule of a contract, worded to follow "the component", and its check. */
record Clause(String rule, Executable check) {}
