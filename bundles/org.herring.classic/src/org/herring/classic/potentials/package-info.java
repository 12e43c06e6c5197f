/** Components for fixed potentials: atoms, exchange, dielectric functions, and the sums over a crystal's atoms. */
package org.herring.classic.potentials;
