package org.herring.lcao.wannier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.testing.Crystals;
import org.herring.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class Wannier90NeighboursTest {
    private static final String PROGRAM = "wannier90.x";
    private static final Lattice CUBIC = lattice(6, 0, 0, 0, 6, 0, 0, 0, 6);
    private static final Lattice FCC = lattice(0, 5, 5, 5, 0, 5, 5, 5, 0);

    /** Wannier90 3.1.0 takes these places for the steps along the three axes, as the thorough test below shows. */
    @Test
    void partOfAShellIsNamedVectorByVector() {
        Wannier90Neighbours neighbours = neighbours(CUBIC, new KGrid(4, 4, 2));
        assertThat(neighbours.kshell()).contains("1 2 3 4\n9 12\n");
        assertThat(neighbours.settings()).contains("devel_flag = kmesh_degen").doesNotContain("shell_list");
    }

    @Test
    void wholeShellsNeedNoFurtherFile() {
        Wannier90Neighbours neighbours = neighbours(FCC, new KGrid(4, 4, 4));
        assertThat(neighbours.kshell()).isEmpty();
        assertThat(neighbours.settings()).contains("shell_list = 1\n");
    }

    @Test
    void neighboursBeyondWannier90sSearchAreRefused() {
        assertThatThrownBy(() -> neighbours(lattice(6, 0, 0, 54, 6, 0, 0, 0, 6), new KGrid(1, 1, 1)))
                .hasMessageContaining("shortest lattice vectors");
    }

    /** Lattices of each system, some all but symmetric or badly chosen, with even and uneven grids. */
    static Stream<Arguments> meshes() {
        double root = Math.sqrt(3);
        List<Lattice> lattices = new ArrayList<>(List.of(
                CUBIC,
                FCC,
                lattice(-3, 3, 3, 3, -3, 3, 3, 3, -3),
                lattice(6, 0, 0, -3, 3 * root, 0, 0, 0, 6 * Math.sqrt(8.0 / 3)),
                lattice(4.6, 0, 0, -2.3, 2.3 * root, 0, 0, 0, 30),
                lattice(6, 0, 0, -3, 5.19615, 0, 0, 0, 9),
                lattice(6, 0, 0, 0, 6.00002, 0, 0, 0, 12),
                lattice(0, 5, 5.00001, 5, 0, 5.00001, 5, 5, 0),
                lattice(-3, 3, 9, 3, -3, 9, 3, 3, -9),
                lattice(9, 8, 8, 8, 9, 8, 8, 8, 9),
                lattice(3, -5, 0, 3, 5, 0, 0, 0, 7),
                lattice(6, 0, 0, 0, 7, 0, 0, 2, 8),
                lattice(6, 0, 0, 12, 6, 0, 6, 6, 6)));
        Random random = new Random(1);
        for (int i = 0; i < 3; i++) {
            double[] numbers = random.doubles(9, -2, 2).toArray();
            Arrays.setAll(numbers, n -> numbers[n] + (n % 4 == 0 ? 7 : 0));
            lattices.add(lattice(numbers));
        }
        List<KGrid> grids = List.of(
                new KGrid(1, 1, 1),
                new KGrid(2, 2, 2),
                new KGrid(3, 3, 3),
                new KGrid(4, 4, 2),
                new KGrid(6, 6, 4),
                new KGrid(2, 3, 4),
                new KGrid(9, 9, 1),
                new KGrid(1, 1, 8));
        return lattices.stream().flatMap(lattice -> grids.stream().map(grid -> Arguments.of(lattice, grid)));
    }

    /** Wannier90 stops unless it finds each neighbour of the overlaps among its own, and then a Wigner-Seitz cell. */
    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("meshes")
    void wannier90TakesTheNeighbours(Lattice lattice, KGrid grid, @TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Programs.isInstalled(PROGRAM), PROGRAM + " is not installed");
        Wannier90Neighbours neighbours = neighbours(lattice, grid);
        Crystal crystal = new Crystal("C", lattice, List.of(Crystals.atom("H", Vector3.ZERO)));
        Files.writeString(
                folder.resolve("s.win"),
                "num_wann = 1\nnum_iter = 0\nwrite_hr = true\nuse_bloch_phases = true\n" + neighbours.settings()
                        + WinFile.geometry(crystal, grid));
        Files.writeString(folder.resolve("s.kshell"), neighbours.kshell().orElse(""));
        Files.write(
                folder.resolve("s.eig"),
                IntStream.rangeClosed(1, grid.size())
                        .mapToObj(k -> "1 " + k + " 0.0")
                        .toList());
        Files.writeString(folder.resolve("s.mmn"), overlapsOfAPoint(Stencil.of(grid, lattice)));
        Programs.run(folder, PROGRAM, "s");
        assertThat(Files.readAllLines(folder.resolve("s.wout")).getLast())
                .as("%s %s", lattice, grid)
                .contains("All done");
    }

    private static String overlapsOfAPoint(Stencil stencil) {
        KGrid grid = stencil.grid();
        StringBuilder text = new StringBuilder(
                "\n1 " + grid.size() + " " + 2 * stencil.steps().size() + "\n");
        for (int k = 0; k < grid.size(); k++) {
            for (Stencil.Step step : stencil.steps()) {
                for (int sign : new int[] {1, -1}) {
                    Vector3 end = grid.point(k).plus(step.fractional().times(sign));
                    Vector3 cell = end.minus(grid.point(grid.indexOf(end))).rounded();
                    text.append(k + 1).append(' ').append(grid.indexOf(end) + 1);
                    cell.toList().forEach(n -> text.append(' ').append(n.intValue()));
                    text.append("\n1.0 0.0\n");
                }
            }
        }
        return text.toString();
    }

    private static Wannier90Neighbours neighbours(Lattice lattice, KGrid grid) {
        return new Wannier90Neighbours(Stencil.of(grid, lattice), lattice);
    }

    private static Lattice lattice(double... x) {
        return new Lattice(new Vector3(x[0], x[1], x[2]), new Vector3(x[3], x[4], x[5]), new Vector3(x[6], x[7], x[8]));
    }
}
