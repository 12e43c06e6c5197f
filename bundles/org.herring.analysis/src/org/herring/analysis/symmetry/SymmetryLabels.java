package org.herring.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.BandSolver;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.herring.numerics.algebra.ComplexRows;

/** The named representations at one k, and the labels of its levels. */
public final class SymmetryLabels {
    /** Levels that are closer, in hartree, are classified together. */
    public static final double DEGENERATE = 2e-6;

    private final LittleGroup group;
    private final List<Representation> representations;

    private final String place;

    private SymmetryLabels(LittleGroup group, String place, List<Representation> representations) {
        this.place = place;
        this.group = group;
        this.representations = representations;
    }

    /** That of a k in fractions; there is none in a cell that is not primitive. */
    public static Optional<SymmetryLabels> at(Crystal crystal, SpaceGroup crystalGroup, Vector3 kFractional) {
        if (crystalGroup.primitiveCells() > 1) {
            return Optional.empty();
        }
        LittleGroup group = new LittleGroup(
                crystal, crystalGroup, crystal.lattice().reciprocal().cartesian(kFractional));
        Optional<CubicNames> customary = CubicNames.at(group, crystalGroup);
        BrillouinZone zone = new BrillouinZone(crystal.lattice());
        String place = customary
                .map(CubicNames::placeName)
                .orElseGet(() -> zone.namedPoints().stream()
                        .filter(point ->
                                zone.distance(point.fractional(), kFractional, crystalGroup.laueGroup()) < 1e-6)
                        .map(KPoint::symbol)
                        .findFirst()
                        .orElse("k"));
        List<Representation> unnamed =
                group.representations().stream().sorted(order(group)).toList();
        // Letters in brackets cannot be mistaken for the numbers of some book, and books differ on those.
        return Optional.of(new SymmetryLabels(
                group,
                place,
                IntStream.range(0, unnamed.size())
                        .mapToObj(i -> new Representation(
                                place
                                        + customary
                                                .flatMap(names -> names.subscript(unnamed.get(i)))
                                                .orElse("[" + (char) ('a' + i) + "]"),
                                unnamed.get(i).matrices()))
                        .sorted(Comparator.comparing(Representation::name))
                        .toList()));
    }

    /** For each spin, the labels of a solver's lowest levels; empty texts where there are none, as for spinors. */
    public static List<List<String>> labels(
            BandSolver solver, SpaceGroup crystalGroup, Vector3 kFractional, int spins, int count) {
        Optional<SymmetryLabels> classification =
                solver.electronsPerBand() == 2 ? at(solver.crystal(), crystalGroup, kFractional) : Optional.empty();
        // A level is at most sixfold, and the last one must be whole.
        return IntStream.range(0, spins)
                .mapToObj(spin -> classification
                        .flatMap(known -> solver.waveFunctions(kFractional, spin, count + 6)
                                .map(known::labels))
                        .map(labels -> labels.subList(0, count))
                        .orElse(Collections.nCopies(count, "")))
                .toList();
    }

    /** The name of the point or the line, or "k". */
    public String place() {
        return place;
    }

    public LittleGroup group() {
        return group;
    }

    public List<Representation> representations() {
        return representations;
    }

    /** The sum of representations that has these characters, such as "Γ1 + 2 Γ15"; empty if there is none. */
    public String content(IntFunction<Complex> characters) {
        List<String> terms = new ArrayList<>();
        for (Representation representation : representations) {
            double times = representation.multiplicityIn(characters);
            if (Math.abs(times - Math.rint(times)) > 0.02) {
                return "";
            }
            if (times > 0.5) {
                terms.add((times < 1.5 ? "" : Math.round(times) + " ") + representation.name());
            }
        }
        return String.join(" + ", terms);
    }

    private List<String> labels(WaveFunctions states) {
        double[] energies = states.energiesHartree();
        Optional<List<LittleGroup.Action>> actions = group.actionsOn(states.waves(), states.origin());
        List<String> labels = new ArrayList<>();
        for (int first = 0, end = 1; first < energies.length; first = end++) {
            while (end < energies.length && energies[end] - energies[end - 1] < DEGENERATE) {
                end++;
            }
            List<double[]> basis = new ArrayList<>();
            Arrays.stream(states.coefficients(), first, end)
                    .forEach(state ->
                            ComplexRows.orthonormalised(state, basis, 0).ifPresent(basis::add));
            labels.addAll(Collections.nCopies(
                    end - first,
                    actions.map(known -> {
                                List<Complex> characters = known.stream()
                                        .map(action -> basis.stream()
                                                .map(state -> LittleGroup.element(state, action, state))
                                                .reduce(Complex.ZERO, Complex::add))
                                        .toList();
                                return content(characters::get);
                            })
                            .orElse("")));
        }
        return labels;
    }

    /** By dimension, and then so that the fully symmetric one comes first. */
    private static Comparator<Representation> order(LittleGroup group) {
        List<Complex> factors = new PointCharacters(group)
                .factors(group.k())
                .orElse(Collections.nCopies(group.operations().size(), Complex.ONE));
        Function<Representation, long[]> key = representation -> IntStream.range(0, factors.size())
                .mapToObj(g -> representation.character(g).multiply(factors.get(g)))
                .flatMapToLong(character -> LongStream.of(
                        -Math.round(1000 * character.getReal()), Math.round(1000 * character.getImaginary())))
                .toArray();
        return Comparator.comparingInt(Representation::dimension).thenComparing(key, Arrays::compare);
    }
}
