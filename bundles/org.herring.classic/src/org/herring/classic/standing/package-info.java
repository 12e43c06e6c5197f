/**
 * The s band of a cubic lattice as real standing waves of full cubic symmetry: Olszewski (1971). Energies are reduced,
 * with 1 at the centre of the zone. Lengths are in cube edges for sc, and in half edges for bcc and fcc.
 */
package org.herring.classic.standing;
