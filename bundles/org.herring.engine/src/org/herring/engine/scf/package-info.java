/** The self-consistent iteration: mixing, the choice of k sampling, and the checks of a run. */
package org.herring.engine.scf;
