package org.herring.xc;

import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** Perdew, Burke and Ernzerhof, Phys. Rev. Lett. 77, 3865 (1996), and its revisions, as energies per volume. */
record Pbe(double kappa, double mu, double beta) {
    /** With β to the digits that libxc uses. */
    static final Pbe ORIGINAL = new Pbe(0.804, 0.06672455060314922 * Math.PI * Math.PI / 3, 0.06672455060314922);

    /** Phys. Rev. Lett. 100, 136406 (2008). */
    static final Pbe FOR_SOLIDS = new Pbe(0.804, 10.0 / 81, 0.046);

    /** Phys. Rev. Lett. 80, 890 (1998). */
    static final Pbe ZHANG_YANG = new Pbe(1.245, ORIGINAL.mu, ORIGINAL.beta);

    private static final double GAMMA = (1 - Math.log(2)) / (Math.PI * Math.PI);

    /** Eqs. (10) and (14). */
    Dual exchange(DensityPoint point) {
        return Exchange.enhanced(
                point,
                s2 -> s2.times(mu / kappa).plus(1).inverse().times(-kappa).plus(1 + kappa));
    }

    /** That of RPBE: Phys. Rev. B 59, 7413 (1999). */
    Dual exponentialExchange(DensityPoint point) {
        return Exchange.enhanced(
                point, s2 -> s2.times(-mu / kappa).exp().times(-kappa).plus(1 + kappa));
    }

    /** Eqs. (3), (7) and (8). */
    Dual correlation(DensityPoint point) {
        Dual n = point.density();
        Dual uniform = PerdewWang.PRECISE.perElectron(point);
        Dual phi = point.isPolarised()
                ? twoThirdsPower(point.up().times(2).over(n))
                        .plus(twoThirdsPower(point.down().times(2).over(n)))
                        .times(0.5)
                : Dual.constant(1);
        Dual gammaPhi3 = phi.squared().times(phi).times(GAMMA);
        Dual fermiWaveNumber = n.times(3 * Math.PI * Math.PI).cbrt();
        Dual t2 = point.sigma()
                .times(Math.PI / 16)
                .over(fermiWaveNumber.times(n.times(phi).squared()));
        Dual scaled = t2.times(beta / GAMMA);
        Dual at2 = scaled.over(uniform.over(gammaPhi3).times(-1).expm1());
        Dual h = scaled.times(at2.plus(1))
                .over(at2.squared().plus(at2).plus(1))
                .log1p()
                .times(gammaPhi3);
        return n.times(uniform.plus(h));
    }

    private static Dual twoThirdsPower(Dual x) {
        return x.cbrt().squared();
    }
}
