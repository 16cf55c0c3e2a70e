/** The general methods: the two loops around any step model, and four presets that fix the model. */
package org.sqp4j.algorithms.methods.general;
