package org.herring.crystal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.units.Unit;

/** Tells a crystal whose distances no chemistry gives, as when bohr and angstrom are mixed up. */
public final class Bonds {
    /**
     * In pm, from hydrogen to curium: Cordero et al., Dalton Trans. 2832 (2008). The noble gases, which form no bonds
     * in their solids, have those of Bondi, J. Phys. Chem. 68, 441 (1964).
     */
    private static final int[] RADII =
            Arrays.stream("""
            31 140
            128 96 84 76 71 66 57 154
            166 141 121 111 107 105 102 188
            203 176 170 160 153 139 139 132 126 124 132 122 122 120 119 120 120 202
            220 195 190 175 164 154 147 146 142 139 145 144 142 139 139 138 139 216
            244 215 207 204 203 201 199 198 198 196 194 192 192 189 190 187 187
            175 170 162 151 144 141 136 136 132 145 146 148 140 150 220
            260 221 215 206 200 196 190 187 180 169""".split("\\s+")).mapToInt(Integer::parseInt).toArray();

    /** A mix-up of the units changes the ratio of a bond to the sum of the radii from about 1 to 0.53 or to 1.89. */
    private static final double SHORTEST_RATIO = 0.68;

    private static final double LONGEST_RATIO = 1.6;

    private Bonds() {}

    /** The radius of an atom in a crystal, in bohr. */
    public static double radius(Element element) {
        return Unit.ANGSTROM.toAtomic(RADII[Math.min(element.atomicNumber(), RADII.length) - 1] / 100.0);
    }

    /** A warning, if the tightest contact is far from the length of a bond. */
    public static Optional<String> doubt(Crystal crystal) {
        if (Cells.isChain(crystal.lattice())) {
            return Optional.empty();
        }
        List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
        IntToDoubleFunction usual = atom -> radius(crystal.element(atom))
                + radius(crystal.element(neighbours.get(atom).atom()));
        IntToDoubleFunction ratio = atom -> neighbours.get(atom).distanceBohr() / usual.applyAsDouble(atom);
        int atom = IntStream.range(0, neighbours.size())
                .boxed()
                .min(Comparator.comparingDouble(ratio::applyAsDouble))
                .orElseThrow();
        double tightest = ratio.applyAsDouble(atom);
        if (tightest > SHORTEST_RATIO && tightest < LONGEST_RATIO) {
            return Optional.empty();
        }
        return Optional.of("In " + crystal.name() + ", the nearest " + crystal.element(atom) + " and "
                + crystal.element(neighbours.get(atom).atom()) + " are "
                + Decimals.fixed(
                        2, Unit.ANGSTROM.fromAtomic(neighbours.get(atom).distanceBohr()))
                + " angstrom apart, where about "
                + Decimals.fixed(1, Unit.ANGSTROM.fromAtomic(usual.applyAsDouble(atom)))
                + " is usual. Check the positions, and whether the lengths should be in "
                + (tightest < 1 ? "angstrom instead of bohr." : "bohr instead of angstrom."));
    }
}
