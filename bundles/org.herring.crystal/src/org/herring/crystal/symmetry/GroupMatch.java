package org.herring.crystal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.ConventionalCell;
import org.herring.crystal.internal.Echelon;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Seitz;

/** Finds the setting whose operations, after a shift of the origin, are those of a primitive cell. */
record GroupMatch(Lattice lattice, Map<Matrix3, Vector3> translations) {
    /** The changes of axes that the settings do not cover, such as the two ways to lay Pa-3 in its cell. */
    private static final List<Matrix3> TURNS = Stream.of("x,y,z", "y,x,-z")
            .map(text -> Seitz.parse(text).rotation())
            .toList();

    /** The number of the group of exact operations of a primitive cell. */
    static int number(Lattice anyBasis, SpaceGroup group) {
        Lattice lattice = anyBasis.reduced();
        Map<Matrix3, Vector3> translations = new HashMap<>();
        group.operations()
                .forEach(operation -> translations.put(
                        Cells.inFractions(operation.rotation(), lattice), lattice.fractional(operation.translation())));
        ConventionalCell conventional = ConventionalCell.of(lattice, group.laueGroup());
        GroupMatch match = new GroupMatch(lattice, translations);
        for (Matrix3 turn : TURNS) {
            Lattice cell = Cells.combined(conventional.cell(), turn);
            Centring centring = Centring.of(cell, lattice).orElseThrow();
            for (GroupSetting setting : GroupSetting.all()) {
                if (ConventionalCell.Family.of(setting.number()) == conventional.family()
                        && setting.centring() == centring
                        && match.fits(setting, cell)) {
                    return setting.number();
                }
            }
        }
        throw new IllegalStateException("No space group has the " + group.order() + " operations found in " + lattice);
    }

    /** A shift p of the origin must solve (W − 1) p = w − w′, but for whole numbers, for every generator. */
    private boolean fits(GroupSetting setting, Lattice cell) {
        List<Seitz> generators = setting.generators().stream()
                .map(generator -> generator.rebased(cell, lattice))
                .toList();
        List<double[]> equations = new ArrayList<>();
        for (Seitz generator : generators) {
            Matrix3 exact = generator.rotation();
            Matrix3 whole = new Matrix3(
                    exact.row1().rounded(), exact.row2().rounded(), exact.row3().rounded());
            if (!whole.isCloseTo(exact) || !translations.containsKey(whole)) {
                return false;
            }
            double[][] left = whole.plus(Matrix3.IDENTITY.times(-1)).toRows();
            double[] right =
                    translations.get(whole).minus(generator.translation()).toArray();
            for (int i = 0; i < 3; i++) {
                equations.add(new double[] {left[i][0], left[i][1], left[i][2], right[i]});
            }
        }
        double[][] rows = equations.toArray(double[][]::new);
        int rank = Echelon.reduce(rows);
        return Arrays.stream(rows, rank, rows.length).allMatch(row -> Math.abs(row[3] - Math.rint(row[3])) < 1e-3)
                && Seitz.group(generators, translations.size()).size() == translations.size();
    }
}
