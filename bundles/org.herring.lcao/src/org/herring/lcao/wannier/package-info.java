/**
 * Maximally localised Wannier functions: Marzari and Vanderbilt, Phys. Rev. B 56, 12847 (1997), and for entangled bands
 * Souza, Marzari and Vanderbilt, Phys. Rev. B 65, 035109 (2001).
 */
package org.herring.lcao.wannier;
