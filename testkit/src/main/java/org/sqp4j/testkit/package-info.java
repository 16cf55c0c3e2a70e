/**
 * Contract suites for plugins. A test class extends the suite for its component's interface and passes the component to
 * the constructor; JUnit then runs each clause of the contract as a test.
 */
package org.sqp4j.testkit;
