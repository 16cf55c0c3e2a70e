/** The modelling API: variables, parameters, expressions and the model that holds them. */
package org.sqp4j.model;
