package org.herring.potentials.xc;

import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;

/** The local density approximation. */
public final class Lda implements Component<Functional>, Functional {
    @Override
    public String description() {
        return "The local density approximation: Slater exchange and the correlation of Perdew and Wang (1992).";
    }

    @Override
    public Functional create(Arguments arguments) {
        return this;
    }

    @Override
    public Dual energy(DensityPoint point) {
        return Exchange.slater(point)
                .plus(PerdewWang.PUBLISHED.perElectron(point).times(point.density()));
    }

    @Override
    public boolean usesGradient() {
        return false;
    }
}
