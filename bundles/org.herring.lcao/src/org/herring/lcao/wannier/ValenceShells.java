package org.herring.lcao.wannier;

import java.util.Arrays;
import org.herring.crystal.Crystal;

/** The partly filled and the outermost shells of an atom, from its place in the periodic table. */
record ValenceShells(int electrons, int orbitals) {
    private static final int[] PERIOD_ENDS = {0, 2, 10, 18, 36, 54, 86, 118};

    static ValenceShells of(Crystal crystal) {
        return crystal.atoms().stream()
                .map(atom -> of(atom.element().atomicNumber()))
                .reduce((a, b) -> new ValenceShells(a.electrons + b.electrons, a.orbitals + b.orbitals))
                .orElseThrow();
    }

    private static ValenceShells of(int z) {
        int period = (int) Arrays.stream(PERIOD_ENDS).filter(end -> end < z).count();
        int outside = z - PERIOD_ENDS[period - 1];
        int missing = PERIOD_ENDS[period] - z;
        if (period < 4) {
            return new ValenceShells(outside, period == 1 ? 1 : 4);
        }
        if (missing < 6) {
            return new ValenceShells(8 - missing, 4);
        }
        if (period < 6 || outside < 3) {
            return new ValenceShells(outside, 9);
        }
        return outside < 18 ? new ValenceShells(outside, 16) : new ValenceShells(outside - 14, 9);
    }
}
