/** The lattices that input files can name. */
package org.herring.engine.lattice;
