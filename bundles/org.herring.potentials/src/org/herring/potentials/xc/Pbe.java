package org.herring.potentials.xc;

import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;

/** Perdew, Burke and Ernzerhof, Phys. Rev. Lett. 77, 3865 (1996), with β to the digits that libxc uses. */
public final class Pbe implements Component<Functional>, Functional {
    private static final double KAPPA = 0.804;
    private static final double BETA = 0.06672455060314922;
    private static final double MU = BETA * Math.PI * Math.PI / 3;
    private static final double GAMMA = (1 - Math.log(2)) / (Math.PI * Math.PI);

    @Override
    public String description() {
        return "The generalised gradient approximation of Perdew, Burke and Ernzerhof (1996).";
    }

    @Override
    public Functional create(Arguments arguments) {
        return this;
    }

    @Override
    public Dual energy(DensityPoint point) {
        return exchange(point).plus(correlation(point));
    }

    @Override
    public boolean usesGradient() {
        return true;
    }

    /** Eqs. (10) and (14). */
    static Dual exchange(DensityPoint point) {
        return Exchange.enhanced(
                point,
                s2 -> s2.times(MU / KAPPA).plus(1).inverse().times(-KAPPA).plus(1 + KAPPA));
    }

    /** Eqs. (3), (7) and (8). */
    static Dual correlation(DensityPoint point) {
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
        Dual scaled = t2.times(BETA / GAMMA);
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
