package org.herring.api.capability;

/**
 * Declares that each band holds one electron. The solver then says so in
 * {@link org.herring.api.BandSolver#electronsPerBand}, and gives one list of levels with every state in it.
 */
public interface Spinors {}
