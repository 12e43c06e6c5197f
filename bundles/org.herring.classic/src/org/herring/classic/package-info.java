/** The potentials, methods and analyses of the five papers, and the empty lattice. */
package org.herring.classic;
