/** Quantities with units, for the edges of the program. Inside it all is in hartree atomic units. */
package org.herring.crystal.units;
