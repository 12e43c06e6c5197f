/** The method {@code opw} and the potentials {@code selfconsistent} and {@code formula}, as components. */
package org.herring.engine;
