package org.herring.classic.standing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.capability.TightBindingModel;
import org.herring.api.component.Arguments;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** The reduced band ε(k) = Σ β cos(k·d) / Σ β of one s orbital on each site of a cubic lattice. */
record SBand(CubicZone zone, List<SBand.Hop> hops) {
    /** All neighbours that differ from d in signs alone, with their share of Σ β. */
    record Hop(Vector3 d, double share) {}

    /** The band of a method, which must be such a model. */
    static SBand of(Method method, Arguments arguments) {
        TightBindingModel model = (method instanceof ModelMethod own
                        ? own.tightBindingModel()
                        : Optional.<TightBindingModel>empty())
                .filter(found -> found.orbitalCount() == 1 && found.isOrthonormal())
                .orElseThrow(() -> arguments.refusal(
                        "Standing waves need the method tightBinding with one orbital and no overlaps."));
        return of(model)
                .orElseThrow(() -> arguments.refusal("Standing waves need a primitive cubic cell "
                        + "with its cube along x, y and z, and hoppings of that symmetry whose sum is not 0. "
                        + "Use sc, bcc or fcc, "
                        + "and give ssSigma by shell."));
    }

    static Optional<SBand> of(TightBindingModel model) {
        Lattice lattice = model.crystal().lattice();
        return Arrays.stream(CubicZone.values())
                .filter(zone -> lattice.vectors().stream()
                        .allMatch(vector -> zone.isSite(vector.times(1 / unit(zone, lattice)))))
                .findFirst()
                .flatMap(zone -> of(model, zone));
    }

    private static Optional<SBand> of(TightBindingModel model, CubicZone zone) {
        Lattice lattice = model.crystal().lattice();
        Map<Vector3, Double> hoppings = new LinkedHashMap<>();
        model.hoppings()
                .forEach(hopping -> hoppings.put(
                        lattice.cartesian(hopping.cell())
                                .times(1 / unit(zone, lattice))
                                .rounded(),
                        Math.abs(hopping.imaginary()) < 1e-12 ? hopping.real() : Double.NaN));
        hoppings.remove(Vector3.ZERO);
        double sum = hoppings.values().stream().reduce(0.0, Double::sum);
        double size = hoppings.values().stream().mapToDouble(Math::abs).sum();
        boolean symmetric = hoppings.keySet().stream()
                .allMatch(d -> star(d).stream()
                        .allMatch(
                                image -> Math.abs(hoppings.getOrDefault(image, 0.0) - hoppings.get(d)) <= 1e-9 * size));
        if (!symmetric || !(Math.abs(sum) > 1e-6 * size)) {
            return Optional.empty();
        }
        Map<Vector3, Double> shares = new LinkedHashMap<>();
        hoppings.forEach((d, hopping) -> shares.merge(d.map(Math::abs), hopping / sum, Double::sum));
        return Optional.of(new SBand(
                zone,
                shares.entrySet().stream()
                        .filter(share -> share.getValue() != 0)
                        .map(share -> new Hop(share.getKey(), share.getValue()))
                        .toList()));
    }

    /** The reduced length in bohr, if the lattice is of this kind. */
    private static double unit(CubicZone zone, Lattice lattice) {
        return Math.cbrt(lattice.volume() / zone.volume());
    }

    /** The distinct images of a site. */
    static List<Vector3> star(Vector3 site) {
        double[] x = site.toArray();
        return IntStream.range(0, 48)
                .mapToObj(i -> new Vector3(
                                x[i % 3] * (1 - i / 6 % 2 * 2),
                                x[(i + 1 + i / 3 % 2) % 3] * (1 - i / 12 % 2 * 2),
                                x[(i + 2 - i / 3 % 2) % 3] * (1 - i / 24 * 2))
                        .rounded())
                .distinct()
                .toList();
    }

    /** The band whose value at k is the mean of cos(k·R) over the images of a site. */
    SBand toStarOf(Vector3 site) {
        List<Vector3> images = star(site).stream()
                .map(image -> image.map(Math::abs))
                .distinct()
                .toList();
        return new SBand(
                zone,
                images.stream()
                        .map(image -> new Hop(image, 1.0 / images.size()))
                        .toList());
    }

    /** Whether only the nearest neighbours are joined. */
    boolean isNearestOnly() {
        return hops.stream()
                .allMatch(hop -> hop.d.dot(hop.d)
                        == Map.of(CubicZone.SC, 1, CubicZone.BCC, 3, CubicZone.FCC, 2)
                                .get(zone));
    }

    double at(Vector3 k) {
        double x = Math.cos(k.x());
        double y = Math.cos(k.y());
        double z = Math.cos(k.z());
        double sum = 0;
        for (Hop hop : hops) {
            sum += hop.share * multiple(x, hop.d.x()) * multiple(y, hop.d.y()) * multiple(z, hop.d.z());
        }
        return sum;
    }

    /** The coefficient of κ^2p in ε(κn). */
    double term(int p, Vector3 n) {
        double sum = 0;
        for (Hop hop : hops) {
            for (int signs = 0; signs < 4; signs++) {
                Vector3 d = new Vector3(hop.d.x(), hop.d.y() * (1 - signs % 2 * 2), hop.d.z() * (1 - signs / 2 * 2));
                sum += hop.share / 4 * Math.pow(n.dot(d), 2 * p);
            }
        }
        return (1 - p % 2 * 2) * sum / CombinatoricsUtils.factorialDouble(2 * p);
    }

    /** cos nθ from cos θ. */
    static double multiple(double cosine, double n) {
        double before = cosine;
        double current = 1;
        for (int i = 0; i < n; i++) {
            double next = 2 * cosine * current - before;
            before = current;
            current = next;
        }
        return current;
    }
}
