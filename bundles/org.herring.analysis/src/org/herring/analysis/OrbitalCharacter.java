package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.api.OrbitalWeights;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.numerics.algebra.Rows;

/**
 * The orbital character of bands: the share of each state on the atoms of one site with one angular momentum. A sum
 * over equivalent atoms, and a mean over degenerate states, is the same at equivalent k and for any choice of those
 * states.
 *
 * @param names such as "Fe d", or "Fe2 d" where an element has several sites, each named after its first atom
 * @param shares by spin, k point, character and band
 */
record OrbitalCharacter(List<String> names, double[][][][] shares) {
    static final Parameter<Boolean> WANTED = Parameter.of(
                    "character",
                    Types.flag(),
                    "Whether to split it by atom and angular momentum. Only what lies within an atom's "
                            + "sphere counts for it.")
            .withDefault(new Value.Flag(false));

    private static final String UNKNOWN =
            "This method cannot tell the orbital character of its states. Leave character "
                    + "out, or use opw with nuclei or tightBinding with orbitals.";
    private static final double DEGENERATE_HARTREE = 1e-5;

    /** An analysis with the setting {@link #WANTED}, refused where the method cannot give what that asks for. */
    static CheckedAnalysis checked(CheckedAnalysis analysis, Arguments arguments) {
        return arguments.get(WANTED)
                ? analysis.needing(
                        OrbitalWeights.class, () -> arguments.refusal(WANTED, UNKNOWN, new Value.Flag(false)))
                : analysis;
    }

    /** None, for so many spins and points. */
    static OrbitalCharacter none(List<Spectrum> spectra) {
        return new OrbitalCharacter(List.of(), new double[spectra.getFirst().spins()][spectra.size()][0][]);
    }

    /** Of all the bands of these spectra. */
    static OrbitalCharacter of(BandSolver solver, List<Vector3> points, List<Spectrum> spectra, RunContext run) {
        Crystal crystal = solver.crystal();
        SpaceGroup group = solver.spaceGroup();
        Map<Integer, List<Integer>> sites = IntStream.range(0, crystal.atoms().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        atom -> group.operations().stream()
                                .mapToInt(each -> each.image(atom))
                                .min()
                                .orElseThrow(),
                        TreeMap::new,
                        Collectors.toList()));
        List<String> names = new ArrayList<>();
        for (int first : sites.keySet()) {
            Element element = crystal.element(first);
            boolean isAlone = sites.keySet().stream()
                            .filter(other -> crystal.element(other).equals(element))
                            .count()
                    == 1;
            Stream.of("s", "p", "d", "f")
                    .forEach(l -> names.add(element.symbol() + (isAlone ? "" : first + 1) + " " + l));
        }
        double[][][][] shares = new double[spectra.getFirst().spins()][][][];
        Arrays.setAll(
                shares,
                spin -> run.inParallel(points.size(), k -> {
                            double[] levels = spectra.get(k).energies(spin);
                            double[][][] byAtom = solver.orbitalWeights(points.get(k), spin, levels.length)
                                    .orElseThrow(() -> new CalculationException(UNKNOWN))
                                    .byAtom();
                            return sites.values().stream()
                                    .flatMap(atoms -> IntStream.rangeClosed(0, OrbitalWeights.HIGHEST_L)
                                            .mapToObj(l -> {
                                                double[] sum = new double[levels.length];
                                                atoms.forEach(atom -> Rows.addTo(sum, 1, byAtom[atom][l]));
                                                return averaged(sum, levels);
                                            }))
                                    .toArray(double[][]::new);
                        })
                        .toArray(double[][][]::new));
        return new OrbitalCharacter(names, shares);
    }

    /** One character of one band at each point. */
    double[] of(int spin, int character, int band) {
        return Arrays.stream(shares[spin])
                .mapToDouble(point -> point[character][band])
                .toArray();
    }

    /** The numbers of those characters that reach a share in some band from a given one on. */
    int[] reaching(double share, int firstBand) {
        return IntStream.range(0, names.size())
                .filter(character -> Arrays.stream(shares)
                        .flatMap(Arrays::stream)
                        .anyMatch(point ->
                                Arrays.stream(point[character]).skip(firstBand).anyMatch(each -> each >= share)))
                .toArray();
    }

    private static double[] averaged(double[] shares, double[] levels) {
        return Arrays.stream(levels)
                .map(level -> Math.max(
                        0,
                        IntStream.range(0, levels.length)
                                .filter(band -> Math.abs(levels[band] - level) < DEGENERATE_HARTREE)
                                .mapToDouble(band -> shares[band])
                                .average()
                                .orElseThrow()))
                .toArray();
    }
}
