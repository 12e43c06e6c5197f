/** Densities and potentials in a crystal: a Fourier series plus a correction in each atom's sphere. */
package org.herring.engine.cell;
