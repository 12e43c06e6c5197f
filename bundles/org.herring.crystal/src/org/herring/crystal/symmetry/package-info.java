/** The symmetry operations of a crystal, found from its atoms in any cell. */
package org.herring.crystal.symmetry;
