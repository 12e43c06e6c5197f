/** The basis of plane waves and orthogonalised local orbitals, and the Hamiltonian in it. */
package org.herring.engine.opw;
