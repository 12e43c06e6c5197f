package org.herring.classic.potentials;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.herring.api.AtomicSum;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** A sum of potentials that are known in real space. Each is sampled once, and each form factor worked out once. */
abstract class RadialSum implements AtomicSum {
    /** An atom's potential, which is zero beyond its grid. */
    record Sampled(RadialGrid grid, double[] hartree) {}

    private final Map<Element, Sampled> sampled = new ConcurrentHashMap<>();
    private final Map<List<?>, Double> formFactors = new ConcurrentHashMap<>();

    abstract Sampled sample(Element element);

    @Override
    public double formFactor(Crystal crystal, Element element, double waveNumber) {
        Sampled own = sampled.computeIfAbsent(element, this::sample);
        return formFactors.computeIfAbsent(
                List.of(element, Math.round(1e10 * waveNumber)),
                key -> 4 * Math.PI * ExtendedRadialGrid.transform(own.grid, own.hartree, 0, waveNumber));
    }

    /** It is r·V that is smooth at the nucleus. */
    @Override
    public Optional<DoubleUnaryOperator> radial(Crystal crystal, Element element) {
        Sampled own = sampled.computeIfAbsent(element, this::sample);
        DoubleUnaryOperator timesRadius =
                ExtendedRadialGrid.function(own.grid, Rows.times(own.hartree, own.grid.radii()));
        return Optional.of(r -> timesRadius.applyAsDouble(r) / r);
    }

    @Override
    public boolean hasRadialForm() {
        return true;
    }
}
