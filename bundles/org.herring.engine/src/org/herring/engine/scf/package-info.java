/** The Kohn-Sham iteration: from states to density, from density to potential. */
package org.herring.engine.scf;
