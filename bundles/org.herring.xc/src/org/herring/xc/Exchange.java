package org.herring.xc;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** Exchange energies per volume. */
final class Exchange {
    /** The uniform gas has the exchange energy per volume DIRAC·n^(4/3). */
    private static final double DIRAC = -0.75 * Math.cbrt(3 / Math.PI);

    /** The reduced gradient s = |∇n| / (2 k_F n) has s² = REDUCED·|∇n|² / n^(8/3). */
    private static final double REDUCED = 1 / (4 * Math.pow(3 * Math.PI * Math.PI, 2.0 / 3));

    private Exchange() {}

    /** That of the uniform gas. */
    static Dual slater(DensityPoint point) {
        return spinScaled(point, (n, sigma) -> n.times(n.cbrt()).times(DIRAC));
    }

    /** That of the uniform gas times an enhancement factor, which is a function of s². */
    static Dual enhanced(DensityPoint point, UnaryOperator<Dual> factor) {
        return spinScaled(point, (n, sigma) -> {
            Dual fourThirds = n.times(n.cbrt());
            return fourThirds
                    .times(DIRAC)
                    .times(factor.apply(sigma.times(REDUCED).over(fourThirds.squared())));
        });
    }

    /** E[n↑, n↓] = (E[2n↑] + E[2n↓]) / 2: Oliver and Perdew, Phys. Rev. A 20, 397 (1979). */
    static Dual spinScaled(DensityPoint point, BinaryOperator<Dual> unpolarised) {
        Dual up = unpolarised.apply(point.up().times(2), point.sigmaUp().times(4));
        if (!point.isPolarised()) {
            return up;
        }
        return up.plus(unpolarised.apply(
                        point.down().times(2), point.sigmaDown().times(4)))
                .times(0.5);
    }
}
