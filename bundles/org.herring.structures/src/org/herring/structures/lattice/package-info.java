/** The named lattices, and the common structures. */
package org.herring.structures.lattice;
