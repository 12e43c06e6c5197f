package org.herring.crystal.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.ConventionalCell;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.StandardCell;
import org.herring.crystal.units.Unit;

/** The space group of a crystal, found from its atoms in any cell and at its own tolerance. */
public final class Symmetry {
    /** The tolerances at which a crystal counts as nearly symmetric. */
    private static final List<Double> LOOSE_ANGSTROM = List.of(0.01, 0.1);

    private final Crystal crystal;
    private final Crystal primitive;
    private final Crystal ideal;
    private final SpaceGroup group;

    private Symmetry(Crystal crystal) {
        this.crystal = crystal;
        Crystal smallest = PrimitiveCell.of(crystal);
        Crystal exact = Idealiser.idealise(smallest);
        SpaceGroup found = SpaceGroup.of(exact);
        if (found.primitiveCells() > 1) {
            // At the edge of the tolerance, averaging over the rotations can make a further translation exact.
            smallest = PrimitiveCell.of(exact);
            exact = smallest;
            found = SpaceGroup.of(exact);
        }
        primitive = smallest;
        ideal = exact;
        group = found;
    }

    /** The symmetry of a crystal. Atoms with different moments count as different elements. */
    public static Symmetry of(Crystal crystal) {
        return new Symmetry(crystal);
    }

    /** The crystal in a primitive cell, as {@link PrimitiveCell#of} gives it. */
    public Crystal primitive() {
        return primitive;
    }

    /**
     * The conventional cell of the exactly symmetric crystal. The main axis is c, or b if it is monoclinic;
     * orthorhombic edges are sorted by length, and a rhombohedral crystal has its hexagonal cell.
     */
    public Lattice conventional() {
        return ConventionalCell.of(ideal.lattice(), group.laueGroup()).cell();
    }

    /** The number in the International Tables, from 1 to 230. */
    public int number() {
        return GroupMatch.number(ideal.lattice(), group);
    }

    /** The vectors of the given cell, made exactly symmetric. */
    public Lattice idealLattice() {
        return Cells.combined(ideal.lattice(), Cells.rows(crystal.lattice(), primitive.lattice()));
    }

    /**
     * The Cartesian rotations that keep the bands of the given cell. Unlike {@link SpaceGroup#of}, this is quick for
     * any supercell.
     */
    public List<Matrix3> laueGroup() {
        Lattice cell = idealLattice();
        return group.laueGroup().stream()
                .filter(rotation -> cell.vectors().stream()
                        .allMatch(vector ->
                                cell.fractional(rotation.times(vector)).isWhole()))
                .toList();
    }

    /** The order of the point group. */
    public int rotations() {
        return group.order();
    }

    /** The short symbol in the standard setting, with the number: "P6_3/mmc (194)". */
    public String name() {
        int number = number();
        return GroupSetting.numbered(number).getFirst().symbols().getFirst() + " (" + number + ")";
    }

    /** The variant of the Bravais lattice after Setyawan and Curtarolo, such as "BCT2". */
    public String bravaisVariant() {
        return StandardCell.of(ideal.lattice(), group.laueGroup()).variant().name();
    }

    /** A note that names the higher groups which the crystal misses by less than 0.1 Å, if there are any. */
    public Optional<String> nearMiss() {
        List<String> higher = new ArrayList<>();
        Symmetry last = this;
        double needed = 0;
        for (double angstrom : LOOSE_ANGSTROM) {
            double tolerance = Unit.ANGSTROM.toAtomic(angstrom);
            Symmetry loose = tolerance > crystal.toleranceBohr() ? of(primitive.withTolerance(tolerance)) : this;
            if (loose.isHigherThan(last)) {
                boolean smaller =
                        loose.primitive.atoms().size() < primitive.atoms().size();
                higher.add(
                        loose.name() + (smaller ? ", in a smaller cell," : "") + " within " + angstrom + " angstrom");
                needed = needed > 0 ? needed : angstrom;
                last = loose;
            }
        }
        return higher.isEmpty()
                ? Optional.empty()
                : Optional.of("The space group is " + name() + ", but nearly higher: it is "
                        + String.join(", and ", higher) + ". If that is meant, set tolerance = " + needed + " angstrom"
                        + (higher.size() > 1 ? " or more" : "") + " in the crystal.");
    }

    /** Whether this has more operations for each atom than another: more rotations, or a smaller cell. */
    public boolean isHigherThan(Symmetry other) {
        return operationsPerAtom() > 1.01 * other.operationsPerAtom();
    }

    private double operationsPerAtom() {
        return (double) group.order() / primitive.atoms().size();
    }
}
