package org.herring.lcao.wannier;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;

/** The parts of Wannier90's {@code .win} file that do not depend on the bands. */
final class WinFile {
    /** Wannier90 tells shells of neighbours apart by their lengths, down to 1e-10/Å. */
    private static final int DECIMALS = 14;

    private WinFile() {}

    /** The cell, the atoms and the k points. */
    static String geometry(Crystal crystal, KGrid grid) {
        return block(
                        "unit_cell_cart",
                        Stream.concat(
                                Stream.of("ang\n"),
                                crystal.lattice().vectors().stream().map(WinFile::angstroms)))
                + block(
                        "atoms_frac",
                        crystal.atoms().stream()
                                .map(atom -> atom.element()
                                        + numbers(atom.fractional().toArray())))
                + "mp_grid = " + grid.n1() + " " + grid.n2() + " " + grid.n3() + "\n"
                + searchSize(crystal.lattice(), grid)
                + block(
                        "kpoints",
                        IntStream.range(0, grid.size())
                                .mapToObj(k -> numbers(grid.point(k).toArray())));
    }

    static String block(String name, Stream<String> lines) {
        return lines.collect(Collectors.joining("", "begin " + name + "\n", "end " + name + "\n"));
    }

    /** To the end of the line. */
    static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .toPlainString())
                .collect(Collectors.joining(" ", " ", "\n"));
    }

    static String angstroms(Vector3 bohr) {
        return numbers(bohr.map(Unit.ANGSTROM::fromAtomic).toArray());
    }

    /**
     * Wannier90 seeks the Wigner-Seitz cell of the grid's supercell within two of those each way, and stops if an
     * oblique one reaches farther. The faces of that cell belong to sums of the vectors of a reduced basis.
     */
    private static String searchSize(Lattice lattice, KGrid grid) {
        Lattice supercell = grid.mesh(lattice).reciprocal();
        Vector3 reach = supercell.reduced().vectors().stream()
                .map(vector -> supercell.fractional(vector).rounded().map(Math::abs))
                .reduce(Vector3.ZERO, Vector3::plus);
        return reach.toList().stream()
                .map(cells -> String.valueOf(Math.max(2, cells.intValue())))
                .collect(Collectors.joining(" ", "ws_search_size = ", "\n"));
    }
}
