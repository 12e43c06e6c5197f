/** The Brillouin zone: grids, named points and paths. A k point is in fractions of the reciprocal vectors. */
package org.herring.crystal.zone;
