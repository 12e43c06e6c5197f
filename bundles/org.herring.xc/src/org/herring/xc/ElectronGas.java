package org.herring.xc;

import java.util.function.Supplier;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** The variables in which the correlation of the uniform gas is written. */
final class ElectronGas {
    private static final double SPIN_FUNCTION_NORM = 1 / (2 * Math.cbrt(2) - 2);

    private ElectronGas() {}

    /** The radius rs of the sphere that holds one electron. */
    static Dual radius(DensityPoint point) {
        return point.density().times(4 * Math.PI / 3).cbrt().inverse();
    }

    /** The polarisation ζ. */
    static Dual zeta(DensityPoint point) {
        return point.up().minus(point.down()).over(point.density());
    }

    /** The f(ζ) of von Barth and Hedin, which runs from 0 to 1 as exchange does. */
    static Dual spinFunction(DensityPoint point) {
        Dual plus = point.up().times(2).over(point.density());
        Dual minus = point.down().times(2).over(point.density());
        return plus.times(plus.cbrt()).plus(minus.times(minus.cbrt())).plus(-2).times(SPIN_FUNCTION_NORM);
    }

    /** Between the two limits by f(ζ) alone. */
    static Dual interpolated(DensityPoint point, Dual paramagnetic, Supplier<Dual> ferromagnetic) {
        return point.isPolarised()
                ? paramagnetic.plus(
                        spinFunction(point).times(ferromagnetic.get().minus(paramagnetic)))
                : paramagnetic;
    }

    /** Between them with the spin stiffness over f″(0), as Vosko, Wilk and Nusair proposed. */
    static Dual interpolated(
            DensityPoint point, Dual paramagnetic, Supplier<Dual> ferromagnetic, Supplier<Dual> stiffness) {
        return interpolated(point, paramagnetic, () -> {
            Dual zeta4 = zeta(point).squared().squared();
            return paramagnetic
                    .minus(stiffness.get().times(zeta4.plus(-1)))
                    .plus(ferromagnetic.get().minus(paramagnetic).times(zeta4));
        });
    }
}
