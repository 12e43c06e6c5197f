package org.herring.xc;

import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;

/** The correlation of the uniform gas: Perdew and Wang, Phys. Rev. B 45, 13244 (1992). */
final class PerdewWang {
    /** With the constants of the paper's Table I. */
    static final PerdewWang PUBLISHED = new PerdewWang(0.031091, 0.015545, 0.016887, 1.709921);

    /** With the longer constants that PBE is built on; libxc calls it PW_MOD. */
    static final PerdewWang PRECISE = new PerdewWang(0.0310907, 0.01554535, 0.0168869, 1.709920934161366);

    /** Eq. (10) with p = 1, as a function of √rs. */
    private record Fit(double a, double alpha1, double beta1, double beta2, double beta3, double beta4) {
        Dual at(Dual root) {
            Dual series = root.times(beta4)
                    .plus(beta3)
                    .times(root)
                    .plus(beta2)
                    .times(root)
                    .plus(beta1)
                    .times(root);
            return root.squared()
                    .times(alpha1)
                    .plus(1)
                    .times(-2 * a)
                    .times(series.times(2 * a).inverse().log1p());
        }
    }

    private final Fit paramagnetic;
    private final Fit ferromagnetic;
    private final Fit minusStiffness;
    private final double spinFunctionCurvature;

    private PerdewWang(double aParamagnetic, double aFerromagnetic, double aStiffness, double spinFunctionCurvature) {
        paramagnetic = new Fit(aParamagnetic, 0.21370, 7.5957, 3.5876, 1.6382, 0.49294);
        ferromagnetic = new Fit(aFerromagnetic, 0.20548, 14.1189, 6.1977, 3.3662, 0.62517);
        minusStiffness = new Fit(aStiffness, 0.11125, 10.357, 3.6231, 0.88026, 0.49671);
        this.spinFunctionCurvature = spinFunctionCurvature;
    }

    /** The correlation energy per electron, Eqs. (8) and (9). */
    Dual perElectron(DensityPoint point) {
        Dual root = ElectronGas.radius(point).sqrt();
        return ElectronGas.interpolated(
                point,
                paramagnetic.at(root),
                () -> ferromagnetic.at(root),
                () -> minusStiffness.at(root).times(-1 / spinFunctionCurvature));
    }

    Dual energy(DensityPoint point) {
        return perElectron(point).times(point.density());
    }
}
