/** The basis of plane waves and orthogonalised local orbitals, and states in it. */
package org.herring.engine.basis;
