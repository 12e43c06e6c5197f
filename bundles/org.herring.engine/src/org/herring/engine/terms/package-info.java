/** The terms of the total energy, one to a file. {@code docs/method.md} has their equations. */
package org.herring.engine.terms;
