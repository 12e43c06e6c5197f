/** Hamiltonians between orbitals on a lattice: written in the input or read from a file, and their bands. */
package org.herring.lcao.tightbinding;
