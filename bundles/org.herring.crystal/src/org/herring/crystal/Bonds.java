package org.herring.crystal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Even the alkali metals, the softest, keep about half the sum of their radii at hundreds of GPa. */
    private static final double IMPOSSIBLE_RATIO = 0.3;

    /** Just over half the bond of H₂, whose atoms repel each other there. */
    private static final double IMPOSSIBLE_BOHR = Unit.ANGSTROM.toAtomic(0.395);

    /** A unit that would leave an atom more room than a large molecule's box does is not the one that was meant. */
    private static final double LARGEST_ATOMIC_VOLUME = Unit.ANGSTROM.power(3).toAtomic(3000);

    private static final List<Unit> UNITS = Stream.of("angstrom", "bohr", "nm", "pm")
            .map(name -> Unit.named(name).orElseThrow())
            .toList();

    /** Lengths that were written with one unit, and would give usual bonds with another. */
    public record MixUp(Unit written, Unit meant) {
        /** A sentence for the user. */
        public String advice() {
            return "Check the positions, and whether the lengths should be in " + meant.symbol() + " instead of "
                    + written.symbol() + ".";
        }

        private double factor() {
            return meant.toAtomic(1) / written.toAtomic(1);
        }
    }

    /** An atom and its nearest neighbour. */
    private record Contact(Element first, Element second, double distanceBohr) {
        double usualBohr() {
            return radius(first) + radius(second);
        }

        double ratio() {
            return distanceBohr / usualBohr();
        }

        String text(Crystal crystal, List<Unit> written) {
            return "In " + crystal.name() + ", the nearest " + first + " and " + second + " are "
                    + Decimals.fixed(2, Unit.ANGSTROM.fromAtomic(distanceBohr)) + " angstrom apart, where about "
                    + Decimals.fixed(1, Unit.ANGSTROM.fromAtomic(usualBohr())) + " is usual. "
                    + mixUp(crystal, written).map(MixUp::advice).orElse("Check the positions and the lengths.");
        }
    }

    private Bonds() {}

    /** The radius of an atom in a crystal, in bohr. */
    public static double radius(Element element) {
        return Unit.ANGSTROM.toAtomic(RADII[Math.min(element.atomicNumber(), RADII.length) - 1] / 100.0);
    }

    /** A warning, if the tightest contact is far from the length of a bond. */
    public static Optional<String> doubt(Crystal crystal) {
        return doubt(crystal, List.of());
    }

    /** The same, where the units of the crystal's lengths are known. */
    public static Optional<String> doubt(Crystal crystal, List<Unit> written) {
        return Cells.isChain(crystal.lattice())
                ? Optional.empty()
                : Optional.of(contacts(crystal).getFirst())
                        .filter(tightest -> !isUsual(tightest.ratio()))
                        .map(tightest -> tightest.text(crystal, written));
    }

    /**
     * The refusal of atoms that are nearer than any pressure brings them. The sites of a model may be that near.
     *
     * @param written the units of the crystal's lengths; none if they are not known
     */
    public static Optional<String> impossibility(Crystal crystal, List<Unit> written) {
        return contacts(crystal).stream()
                .filter(contact -> contact.ratio() < IMPOSSIBLE_RATIO || contact.distanceBohr() < IMPOSSIBLE_BOHR)
                .findFirst()
                .map(contact -> contact.text(crystal, written));
    }

    /**
     * The change of unit that would mend the bonds, if most of them need it.
     *
     * @param written the units of the crystal's lengths; none if they are not known
     */
    public static Optional<MixUp> mixUp(Crystal crystal, List<Unit> written) {
        List<Contact> contacts = contacts(crystal);
        double tightest = contacts.getFirst().ratio();
        double median = contacts.get(contacts.size() / 2).ratio();
        double volume = crystal.lattice().volume() / contacts.size();
        return UNITS.stream()
                .filter(unit -> written.isEmpty() || written.contains(unit))
                .flatMap(unit ->
                        UNITS.stream().filter(meant -> !meant.equals(unit)).map(meant -> new MixUp(unit, meant)))
                .filter(each -> isUsual(tightest * each.factor()) && median * each.factor() < LONGEST_RATIO)
                .filter(each -> volume * Math.pow(each.factor(), 3) < LARGEST_ATOMIC_VOLUME)
                // Nanometres and picometres are rare, and more so both at once.
                .min(Comparator.comparingInt(each -> UNITS.indexOf(each.written()) + UNITS.indexOf(each.meant())));
    }

    private static boolean isUsual(double ratio) {
        return ratio > SHORTEST_RATIO && ratio < LONGEST_RATIO;
    }

    /** The contact of each atom, the tightest first. */
    private static List<Contact> contacts(Crystal crystal) {
        List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
        return IntStream.range(0, neighbours.size())
                .mapToObj(atom -> new Contact(
                        crystal.element(atom),
                        crystal.element(neighbours.get(atom).atom()),
                        neighbours.get(atom).distanceBohr()))
                .sorted(Comparator.comparingDouble(Contact::ratio))
                .toList();
    }
}
