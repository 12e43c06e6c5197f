package org.herring.engine.scf;

import java.util.List;
import org.herring.engine.cell.CellFunction;

/** A part of the energy of a density, with its potential for each spin. */
record Term(double energyHartree, List<CellFunction> potentials) {}
