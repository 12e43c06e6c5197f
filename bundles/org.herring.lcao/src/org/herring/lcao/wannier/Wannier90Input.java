package org.herring.lcao.wannier;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.Report;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Matrix;

/** The files from which Wannier90 repeats a localisation. */
record Wannier90Input(Crystal crystal, Localisation.Functions functions) {
    private static final String COMMENT = "Written by Herring; energies count from its zero\n";

    void attach(String stem, Report report) {
        report.file(stem + ".win", settings());
        report.file(stem + ".eig", levels());
        report.file(stem + ".amn", projections());
        report.file(stem + ".mmn", overlaps());
    }

    private String settings() {
        BlochData data = functions.data();
        EnergyWindows windows = functions.windows();
        KGrid grid = data.stencil().grid();
        int bands = data.levels().getFirst().length;
        StringBuilder text = new StringBuilder("! " + COMMENT);
        text.append("num_bands = " + bands + "\nnum_wann = " + windows.functions() + "\n");
        text.append("num_iter = 5000\nconv_tol = 1e-10\nconv_window = 10\nguiding_centres = true\nwrite_hr = true\n");
        if (bands > windows.functions()) {
            text.append("dis_num_iter = 10000\ndis_conv_tol = 1e-10\n");
            new TreeMap<>(Map.of(
                            "dis_win_min",
                            windows.outer().from(),
                            "dis_win_max",
                            windows.outer().to(),
                            "dis_froz_min",
                            windows.frozen().from(),
                            "dis_froz_max",
                            windows.frozen().to()))
                    .forEach((key, edge) -> text.append(
                            Double.isFinite(edge) ? key + " =" + numbers(Unit.ELECTRONVOLT.fromAtomic(edge)) : ""));
        }
        text.append("search_shells = 100\nmp_grid = " + grid.n1() + " " + grid.n2() + " " + grid.n3() + "\n");
        block(
                text,
                "unit_cell_cart",
                Stream.concat(
                        Stream.of("bohr\n"),
                        crystal.lattice().vectors().stream().map(vector -> numbers(vector.toArray()))));
        block(
                text,
                "atoms_frac",
                crystal.atoms().stream()
                        .map(atom -> atom.element() + numbers(atom.fractional().toArray())));
        text.append("! These only guide the centres. The .amn file holds the projections themselves.\n");
        block(
                text,
                "projections",
                functions.spread().centres().stream()
                        .map(centre -> "f="
                                + numbers(crystal.lattice().fractional(centre).toArray())
                                        .strip()
                                        .replaceAll(" +", ",") + ":s\n"));
        block(
                text,
                "kpoints",
                IntStream.range(0, grid.size())
                        .mapToObj(k -> numbers(grid.point(k).toArray())));
        return text.toString();
    }

    private String levels() {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < functions.data().size(); k++) {
            double[] levels = functions.data().levels().get(k);
            for (int band = 0; band < levels.length; band++) {
                text.append(wholes(band + 1, k + 1)).append(numbers(Unit.ELECTRONVOLT.fromAtomic(levels[band])));
            }
        }
        return text.toString();
    }

    private String projections() {
        List<Matrix> all = functions.data().projections();
        StringBuilder text = new StringBuilder(COMMENT
                + wholes(all.getFirst().rows(), all.size(), all.getFirst().columns()) + "\n");
        for (int k = 0; k < all.size(); k++) {
            Matrix matrix = all.get(k);
            for (int n = 0; n < matrix.columns(); n++) {
                for (int m = 0; m < matrix.rows(); m++) {
                    text.append(wholes(m + 1, n + 1, k + 1)).append(numbers(matrix.real(m, n), matrix.imaginary(m, n)));
                }
            }
        }
        return text.toString();
    }

    private String overlaps() {
        BlochData data = functions.data();
        Stencil stencil = data.stencil();
        KGrid grid = stencil.grid();
        StringBuilder text = new StringBuilder(COMMENT
                + wholes(
                        data.levels().getFirst().length,
                        data.size(),
                        2 * stencil.steps().size()) + "\n");
        for (int k = 0; k < data.size(); k++) {
            for (int step = 0; step < 2 * stencil.steps().size(); step++) {
                boolean forward = step % 2 == 0;
                Vector3 end = grid.point(k)
                        .plus(stencil.steps().get(step / 2).fractional().times(forward ? 1 : -1));
                int next = grid.indexOf(end);
                Vector3 cell = end.minus(grid.point(next)).rounded();
                Matrix matrix = forward
                        ? data.overlaps().get(k).get(step / 2)
                        : data.overlaps().get(next).get(step / 2).adjoint().copy();
                text.append(wholes(k + 1, next + 1, (int) cell.x(), (int) cell.y(), (int) cell.z()))
                        .append('\n');
                for (int n = 0; n < matrix.columns(); n++) {
                    for (int m = 0; m < matrix.rows(); m++) {
                        text.append(numbers(matrix.real(m, n), matrix.imaginary(m, n)));
                    }
                }
            }
        }
        return text.toString();
    }

    private static void block(StringBuilder text, String name, Stream<String> lines) {
        text.append(lines.collect(Collectors.joining("", "begin " + name + "\n", "end " + name + "\n")));
    }

    private static String wholes(int... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, "%5d", number))
                .collect(Collectors.joining());
    }

    /** To the end of the line. */
    private static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append(' ')
                    .append(BigDecimal.valueOf(Math.round(value * 1e10), 10).toPlainString());
        }
        return text.append('\n').toString();
    }
}
