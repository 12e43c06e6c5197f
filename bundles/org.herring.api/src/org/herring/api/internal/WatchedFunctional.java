package org.herring.api.internal;

import org.herring.api.CalculationException;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.crystal.Decimals;

/** A functional that is named when it gives no number. */
record WatchedFunctional(Functional functional, String name, String origin) implements Functional {
    @Override
    public Dual energy(DensityPoint point) {
        Dual e = functional.energy(point);
        if (e == null
                || !Double.isFinite(e.value()
                        + e.byDensity(0)
                        + e.byDensity(1)
                        + e.bySigma(0, 0)
                        + e.bySigma(0, 1)
                        + e.bySigma(1, 1))) {
            throw new CalculationException("The functional '" + name + "'" + origin
                    + " gives NaN or an infinity, as its energy or a derivative, at the density "
                    + Decimals.significant(4, point.density().value()) + " per bohr^3 with sigma = "
                    + Decimals.significant(4, point.sigma().value())
                    + ". Correct its formula there.");
        }
        return e;
    }

    @Override
    public boolean usesGradient() {
        return functional.usesGradient();
    }

    @Override
    public boolean allowsPolarisation() {
        return functional.allowsPolarisation();
    }

    @Override
    public String toString() {
        return name;
    }
}
