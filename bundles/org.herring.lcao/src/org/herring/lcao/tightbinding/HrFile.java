package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.api.component.Spelling;
import org.herring.api.component.TextFile;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;

/**
 * Wannier90's {@code _hr.dat}: a comment, the numbers of orbitals and of cells, a degeneracy for each cell, and then
 * lines of R, m, n and ⟨m, 0|H|n, R⟩ in eV. Each element counts divided by the degeneracy of its cell. A {@code
 * _tb.dat} has the lattice vectors after the comment, each R once before its block, and then the position operator.
 */
public final class HrFile {
    private static final int WEIGHTS_IN_A_LINE = 15;
    private static final double HERMITIAN_WITHIN = Unit.ELECTRONVOLT.toAtomic(1e-4);

    private static final double SAME_LATTICE_WITHIN = 1e-3;

    /** What a file holds: the Hamiltonian in hartree and, in a {@code _tb.dat}, the lattice vectors. */
    record Contents(LatticeMatrix hamiltonian, Optional<List<Vector3>> vectorsAngstrom) {}

    private HrFile() {}

    /** The file of a model from a k grid. A cell's degeneracy counts the cells that the grid takes for it. */
    public static String text(String comment, LatticeMatrix hamiltonian, KGrid grid) {
        Function<Vector3, Integer> onGrid =
                cell -> grid.indexOf(new Vector3(cell.x() / grid.n1(), cell.y() / grid.n2(), cell.z() / grid.n3()));
        Map<Integer, Long> degeneracies =
                hamiltonian.blocks().keySet().stream().collect(Collectors.groupingBy(onGrid, Collectors.counting()));
        StringBuilder text = new StringBuilder(" " + comment.replaceAll("\\s", " ") + "\n");
        text.append(String.format(
                Locale.ROOT,
                "%12d\n%12d",
                hamiltonian.size(),
                hamiltonian.blocks().size()));
        int count = 0;
        for (Vector3 cell : hamiltonian.blocks().keySet()) {
            text.append(count++ % WEIGHTS_IN_A_LINE == 0 ? "\n" : "")
                    .append(String.format(Locale.ROOT, "%5d", degeneracies.get(onGrid.apply(cell))));
        }
        text.append('\n');
        hamiltonian.blocks().forEach((cell, block) -> {
            double factor = Unit.ELECTRONVOLT.fromAtomic(degeneracies.get(onGrid.apply(cell)));
            for (int n = 0; n < block.size(); n++) {
                for (int m = 0; m < block.size(); m++) {
                    text.append(String.format(
                            Locale.ROOT,
                            "%5d%5d%5d%5d%5d %11.6f %11.6f\n",
                            (int) cell.x(),
                            (int) cell.y(),
                            (int) cell.z(),
                            m + 1,
                            n + 1,
                            factor * block.real(m, n),
                            factor * block.imaginary(m, n)));
                }
            }
        });
        return text.toString();
    }

    /** Throws a {@link CalculationException} that says what is wrong with the file, if anything is. */
    static Contents read(TextFile file) {
        FortranReader words = new FortranReader(file);
        boolean isTb = !file.name().toLowerCase(Locale.ROOT).endsWith("_hr.dat") && words.nextLineHas(3);
        Optional<List<Vector3>> vectors = isTb ? Optional.of(readVectors(words)) : Optional.empty();
        int size = words.whole("the number of orbitals", 1, 1000);
        int[] degeneracies = new int[words.whole("the number of cells", 1, 1_000_000)];
        Arrays.setAll(degeneracies, any -> words.whole("a degeneracy", 1, 1000));
        LatticeMatrix hamiltonian = new LatticeMatrix(size);
        for (int degeneracy : degeneracies) {
            readBlock(words, Unit.ELECTRONVOLT.toAtomic(1.0 / degeneracy), !isTb, hamiltonian);
        }
        if (!isTb && words.hasNext()) {
            throw words.fault("more follows than the " + degeneracies.length + " cells that the file announces");
        }
        hamiltonian.blocks().keySet().forEach(cell -> {
            if (hamiltonian.antiHermitianNorm(cell) > size * HERMITIAN_WITHIN) {
                throw new CalculationException(file.name() + " is not Hermitian: the elements for the cell "
                        + cell.text() + " are not the conjugates of those for its opposite. Give both.");
            }
        });
        return new Contents(hamiltonian, vectors);
    }

    /** Shares each element among the cells that a {@code _wsvec.dat} names for it. */
    static LatticeMatrix shifted(LatticeMatrix hamiltonian, TextFile file) {
        FortranReader words = new FortranReader(file);
        int size = hamiltonian.size();
        LatticeMatrix shifted = new LatticeMatrix(size);
        Set<List<Object>> seen = new HashSet<>();
        while (seen.size() < hamiltonian.blocks().size() * size * size || words.hasNext()) {
            Vector3 cell = words.cell();
            int m = words.whole("an orbital", 1, size) - 1;
            int n = words.whole("an orbital", 1, size) - 1;
            LatticeMatrix.Block block = hamiltonian.blocks().get(cell);
            if (block == null || !seen.add(List.of(cell, m, n))) {
                throw words.fault("this is no further element of the model, so the two files are from different runs");
            }
            int images = words.whole("the number of shifts", 1, 1000);
            for (int i = 0; i < images; i++) {
                shifted.add(cell.plus(words.cell()), m, n, block.real(m, n) / images, block.imaginary(m, n) / images);
            }
        }
        return shifted;
    }

    private static List<Vector3> readVectors(FortranReader words) {
        String meaning = "a lattice vector's component";
        return Stream.generate(() -> new Vector3(words.real(meaning), words.real(meaning), words.real(meaning)))
                .limit(3)
                .toList();
    }

    /** By lengths and angles, since the two may be turned against each other. */
    static void checkLattice(List<Vector3> own, Lattice lattice, TextFile file) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                Vector3 a = lattice.vector(i).map(Unit.ANGSTROM::fromAtomic);
                Vector3 b = lattice.vector(j).map(Unit.ANGSTROM::fromAtomic);
                if (Math.abs(own.get(i).dot(own.get(j)) - a.dot(b)) > SAME_LATTICE_WITHIN * a.length() * b.length()) {
                    throw new CalculationException(file.name() + " is for the lattice vectors "
                            + Spelling.either(own.stream().map(Vector3::text).toList())
                                    .replace(" or ", " and ")
                            + " angstrom, and the crystal has others. Give it those, with cell = given.");
                }
            }
        }
    }

    private static void readBlock(FortranReader words, double factor, boolean repeatsCell, LatticeMatrix hamiltonian) {
        int size = hamiltonian.size();
        Vector3 cell = words.cell();
        if (hamiltonian.blocks().containsKey(cell)) {
            throw words.fault("the cell " + cell.text() + " comes twice");
        }
        BitSet seen = new BitSet();
        for (int i = 0; i < size * size; i++) {
            if (i > 0 && repeatsCell && !words.cell().equals(cell)) {
                throw words.fault("the cell " + cell.text() + " lacks some of its " + size * size + " elements");
            }
            int m = words.whole("an orbital", 1, size) - 1;
            int n = words.whole("an orbital", 1, size) - 1;
            if (seen.get(m * size + n)) {
                throw words.fault("this element comes twice");
            }
            seen.set(m * size + n);
            hamiltonian.add(cell, m, n, factor * words.real("a real part"), factor * words.real("an imaginary part"));
        }
    }
}
