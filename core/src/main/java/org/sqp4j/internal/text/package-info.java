/** Text from and for people: keys and ids in any spelling, numbers with units, and numbers in tables. */
package org.sqp4j.internal.text;
