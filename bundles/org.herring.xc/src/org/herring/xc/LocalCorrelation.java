package org.herring.xc;

import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** Older fits to the correlation of the uniform gas, as energies per volume. */
final class LocalCorrelation {
    private LocalCorrelation() {}

    /** Wigner, Trans. Faraday Soc. 34, 678 (1938), between opposite spins only. */
    static Dual wigner(DensityPoint point) {
        return ElectronGas.zeta(point)
                .squared()
                .plus(-1)
                .times(0.44)
                .over(ElectronGas.radius(point).plus(7.8))
                .times(point.density());
    }

    /** Hedin and Lundqvist, J. Phys. C 4, 2064 (1971). It does not depend on the polarisation. */
    static Dual hedinLundqvist(DensityPoint point) {
        Dual x = ElectronGas.radius(point).times(1 / 21.0);
        return x.squared()
                .times(x)
                .plus(1)
                .times(x.inverse().log1p())
                .minus(x.squared())
                .plus(x.times(0.5))
                .plus(-1.0 / 3)
                .times(-0.0225)
                .times(point.density());
    }

    /** Perdew and Zunger, Phys. Rev. B 23, 5048 (1981), Appendix C. */
    static Dual perdewZunger(DensityPoint point) {
        Dual rs = ElectronGas.radius(point);
        return ElectronGas.interpolated(
                        point,
                        rs.value() >= 1
                                ? dilute(rs, -0.1423, 1.0529, 0.3334)
                                : dense(rs, 0.0311, -0.048, 0.0020, -0.0116),
                        () -> rs.value() >= 1
                                ? dilute(rs, -0.0843, 1.3981, 0.2611)
                                : dense(rs, 0.01555, -0.0269, 0.0007, -0.0048))
                .times(point.density());
    }

    /** Vosko, Wilk and Nusair, Can. J. Phys. 58, 1200 (1980). */
    static Dual voskoWilkNusair(DensityPoint point) {
        Dual x = ElectronGas.radius(point).sqrt();
        double curvature = 4 / (9 * (Math.cbrt(2) - 1));
        return ElectronGas.interpolated(
                        point,
                        pade(x, 0.0310907, 3.72744, 12.9352, -0.10498),
                        () -> pade(x, 0.01554535, 7.06042, 18.0578, -0.32500),
                        () -> pade(x, -1 / (6 * Math.PI * Math.PI * curvature), 1.13107, 13.0045, -0.0047584))
                .times(point.density());
    }

    private static Dual dilute(Dual rs, double gamma, double beta1, double beta2) {
        return rs.sqrt().times(beta1).plus(rs.times(beta2)).plus(1).inverse().times(gamma);
    }

    private static Dual dense(Dual rs, double a, double b, double c, double d) {
        return rs.log().times(rs.times(c).plus(a)).plus(rs.times(d)).plus(b);
    }

    private static Dual pade(Dual x, double a, double b, double c, double x0) {
        double q = Math.sqrt(4 * c - b * b);
        double share = b * x0 / (x0 * x0 + b * x0 + c);
        Dual polynomial = x.squared().plus(x.times(b)).plus(c);
        Dual tangent = x.times(2).plus(b).inverse().times(q);
        Dual angle = tangent.chain(Math.atan(tangent.value()), 1 / (1 + tangent.value() * tangent.value()));
        return x.squared()
                .over(polynomial)
                .log()
                .minus(x.plus(-x0).squared().over(polynomial).log().times(share))
                .plus(angle.times(2 * (b - share * (b + 2 * x0)) / q))
                .times(a);
    }
}
