package org.herring.lcao.tightbinding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.ValueType;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.numerics.angular.AngularGrid;
import org.herring.numerics.angular.Harmonics;

/**
 * The two-centre integrals of Slater and Koster, Phys. Rev. 94, 1498 (1954), by names such as spSigma: s on the first
 * atom, p on the second. Their Table I follows from turning the orbitals to the axis of the bond.
 */
record TwoCentre(Map<TwoCentre.Key, Double> integrals) {
    private static final AngularGrid SPHERE = new AngularGrid(2);
    private static final List<OrbitalType> SHELLS =
            List.of(OrbitalType.S, OrbitalType.S2, OrbitalType.PZ, OrbitalType.DZ2);

    /** The shells on the two atoms, and the angular momentum about the bond. */
    record Key(String first, String second, int m) {
        static final List<Key> ALL = SHELLS.stream()
                .flatMap(a -> SHELLS.stream()
                        .flatMap(b -> IntStream.rangeClosed(0, Math.min(a.l(), b.l()))
                                .mapToObj(m -> new Key(a.shell(), b.shell(), m))))
                .toList();

        String name() {
            return first + second + List.of("Sigma", "Pi", "Delta").get(m);
        }

        Key reversed() {
            return new Key(second, first, m);
        }
    }

    /** A parameter for each integral. */
    static List<Parameter<Double>> parameters(ValueType<Double> type, String noun) {
        return Key.ALL.stream()
                .map(key -> Parameter.of(
                                key.name(),
                                type,
                                "The " + noun + " of " + key.first + " on the first atom and " + key.second
                                        + " on the second.")
                        .automatic(
                                key.first.equals(key.second)
                                        ? "0"
                                        : key.reversed().name() + " for like atoms, else 0"))
                .toList();
    }

    /** Those of {@link #parameters} that are set. */
    static TwoCentre read(List<Parameter<Double>> parameters, Arguments arguments) {
        Map<Key, Double> integrals = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Key key = Key.ALL.get(i);
            arguments.find(parameters.get(i)).ifPresent(value -> integrals.put(key, value));
        }
        return new TwoCentre(integrals);
    }

    /** The components of each real harmonic along those whose z axis is the bond. */
    static double[][] frameOf(Vector3 bond) {
        Vector3 z = bond.unit();
        Vector3 across = z.cross(Math.abs(z.x()) < 0.5 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0));
        Vector3 x = across.unit();
        return SPHERE.rotation(new Matrix3(x, z.cross(x), z).toRows());
    }

    /** Between like atoms, sp and ps are one integral. */
    TwoCentre symmetrised() {
        Map<Key, Double> both = new LinkedHashMap<>(integrals);
        integrals.forEach((key, value) -> both.putIfAbsent(key.reversed(), value));
        return new TwoCentre(both);
    }

    /** The element between an orbital on the first atom and one on the second. */
    double element(OrbitalType first, OrbitalType second, double[][] frame) {
        int most = Math.min(first.l(), second.l());
        double sum = 0;
        for (int m = -most; m <= most; m++) {
            sum += frame[first.harmonic()][Harmonics.index(first.l(), m)]
                    * frame[second.harmonic()][Harmonics.index(second.l(), m)]
                    * integrals.getOrDefault(new Key(first.shell(), second.shell(), Math.abs(m)), 0.0);
        }
        // Tables give an integral with the lower l first; the other order is the bond reversed.
        return first.l() > second.l() && (first.l() + second.l()) % 2 == 1 ? -sum : sum;
    }
}
