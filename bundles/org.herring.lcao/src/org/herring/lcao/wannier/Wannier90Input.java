package org.herring.lcao.wannier;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.herring.api.Report;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Matrix;

/** The files from which Wannier90 repeats a localisation. */
record Wannier90Input(Crystal crystal, Localisation.Functions functions, Wannier90Neighbours neighbours) {
    private static final String COMMENT = "Written by Herring; energies count from its zero\n";

    /** Wannier90 cuts a longer seed name, and then misses its files. */
    private static final int LONGEST_SEED = 50;

    void attach(String name, Report report) {
        SequencedMap<String, String> texts = new LinkedHashMap<>();
        texts.put(".win", settings());
        texts.put(".eig", levels());
        texts.put(".amn", projections());
        texts.put(".mmn", overlaps());
        neighbours.kshell().ifPresent(text -> texts.put(".kshell", text));
        report.files(name, LONGEST_SEED, texts);
    }

    private String settings() {
        int bands = functions.data().levels().getFirst().length;
        int count = functions.windows().functions();
        return "! " + COMMENT + "num_bands = " + bands + "\nnum_wann = " + count + "\n"
                + "num_iter = 5000\nconv_tol = 1e-10\nconv_window = 10\nguiding_centres = true\n"
                + "write_hr = true\nwrite_xyz = true\n"
                + (bands > count ? disentanglement() : "")
                + neighbours.settings()
                + "! These only guide the centres. The .amn file holds the projections themselves.\n"
                + WinFile.block(
                        "projections",
                        functions.spread().centres().stream()
                                .map(centre -> "f="
                                        + numbers(crystal.lattice()
                                                        .fractional(centre)
                                                        .toArray())
                                                .strip()
                                                .replace(' ', ',')
                                        + ":s\n"))
                + WinFile.geometry(crystal, functions.data().stencil().grid());
    }

    /** A frozen window with no level in it is left out: Wannier90 stops at one that ends below the lowest. */
    private String disentanglement() {
        EnergyWindows windows = functions.windows();
        boolean freezes = functions.data().levels().stream()
                .anyMatch(levels -> windows.frozen().among(levels).count() > 0);
        return "dis_num_iter = 10000\ndis_conv_tol = 1e-10\n" + window("dis_win", windows.outer())
                + (freezes ? window("dis_froz", windows.frozen()) : "");
    }

    private static String window(String key, WannierSettings.Energies window) {
        return (Double.isFinite(window.from()) ? key + "_min =" + electronvolts(window.from()) : "")
                + (Double.isFinite(window.to()) ? key + "_max =" + electronvolts(window.to()) : "");
    }

    /** With all digits, so that a level at the edge of a window stays on its side. */
    private static String electronvolts(double hartree) {
        return " " + BigDecimal.valueOf(Unit.ELECTRONVOLT.fromAtomic(hartree)).toPlainString() + "\n";
    }

    private String levels() {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < functions.data().size(); k++) {
            double[] levels = functions.data().levels().get(k);
            for (int band = 0; band < levels.length; band++) {
                text.append(wholes(band + 1, k + 1)).append(electronvolts(levels[band]));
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
