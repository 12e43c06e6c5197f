/** Crystals: vectors, lattices, elements and atoms. Lengths are in bohr. */
package org.herring.crystal;
