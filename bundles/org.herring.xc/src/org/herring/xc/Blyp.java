package org.herring.xc;

import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** The two halves of BLYP, as energies per volume. */
final class Blyp {
    private static final double BETA = 0.0042;
    private static final double A = 0.04918;
    private static final double B = 0.132;
    private static final double C = 0.2533;
    private static final double D = 0.349;
    private static final double FERMI = 0.3 * Math.pow(3 * Math.PI * Math.PI, 2.0 / 3);

    private Blyp() {}

    /** Becke, Phys. Rev. A 38, 3098 (1988), Eq. (8), which is written for one spin. */
    static Dual exchange(DensityPoint point) {
        return Exchange.slater(point).plus(Exchange.spinScaled(point, (n, sigma) -> {
            Dual fourThirds = n.times(0.5).pow(4.0 / 3);
            Dual x2 = sigma.times(0.25).over(fourThirds.squared());
            double x = Math.sqrt(x2.value());
            double asinh = Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
            Dual xAsinh = x2.chain(x * asinh, ((x == 0 ? 1 : asinh / x) + 1 / Math.sqrt(1 + x * x)) / 2);
            return fourThirds
                    .times(-2 * BETA)
                    .times(x2)
                    .over(xAsinh.times(6 * BETA).plus(1));
        }));
    }

    /**
     * Lee, Yang and Parr (1988), in the form without Laplacians of Miehlich et al., Chem. Phys. Lett. 157, 200 (1989).
     */
    static Dual correlation(DensityPoint point) {
        Dual n = point.density();
        Dual up = point.up();
        Dual down = point.down();
        Dual root = n.cbrt().inverse();
        Dual screening = root.times(D).plus(1).inverse();
        Dual omega = root.times(-C).exp().times(screening).times(root.pow(11));
        Dual delta = root.times(screening.times(D).plus(C));
        Dual bracket = up.pow(8.0 / 3)
                .plus(down.pow(8.0 / 3))
                .times(Math.pow(2, 11.0 / 3) * FERMI)
                .plus(delta.times(-7.0 / 18).plus(47.0 / 18).times(point.sigma()))
                .plus(delta.times(1.0 / 18).plus(-2.5).times(point.sigmaUp().plus(point.sigmaDown())))
                .minus(delta.plus(-11)
                        .times(1.0 / 9)
                        .times(up.times(point.sigmaUp()).plus(down.times(point.sigmaDown())))
                        .over(n));
        Dual rest = n.squared()
                .times(point.sigmaUpDown())
                .times(4.0 / 3)
                .plus(up.squared().times(point.sigmaDown()))
                .plus(down.squared().times(point.sigmaUp()));
        return up.times(down)
                .over(n)
                .times(screening)
                .times(-4 * A)
                .minus(omega.times(A * B).times(up.times(down).times(bracket).minus(rest)));
    }
}
