package org.herring.lcao.wannier;

import java.util.List;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.crystal.units.Unit;

/** The bands from which so many functions are made. Levels are in hartree from the zero. */
record BandSelection(WannierSettings.Bands bands, int functions) {
    /** Bands that come closer at some k belong together. */
    private static final double TOUCHING = Unit.ELECTRONVOLT.toAtomic(0.02);

    private static final int SPARE_BANDS = 6;

    /** Whether there are no more bands than functions, so that nothing has to be disentangled. */
    boolean isIsolated() {
        return bands.count() == functions;
    }

    /** From the direct levels at some points all over the zone. */
    static BandSelection of(WannierSettings request, BandStructure structure, DirectLevels direct) {
        BandSelection choice = request.bands()
                .map(given -> new BandSelection(given, request.functions().orElse(given.count())))
                .orElseGet(() -> request.window().isPresent()
                        ? inWindow(request, structure, direct)
                        : byRule(request, structure, direct));
        if (choice.isIsolated()) {
            for (int boundary : List.of(choice.bands.first(), choice.bands.end())) {
                if (touch(direct, boundary)) {
                    throw new CalculationException("Bands " + boundary + " and " + (boundary + 1) + " touch, so bands "
                            + (choice.bands.first() + 1) + " to " + choice.bands.end()
                            + " have no Wannier functions of "
                            + "their own. Take a whole group, or more bands than functions, to disentangle those.");
                }
            }
        }
        return choice;
    }

    private static BandSelection inWindow(WannierSettings request, BandStructure structure, DirectLevels direct) {
        WannierSettings.Energies window = request.window().orElseThrow();
        List<WannierSettings.Bands> inside =
                direct.upTo(window.to()).stream().map(window::among).toList();
        WannierSettings.Bands all = new WannierSettings.Bands(
                inside.stream().mapToInt(WannierSettings.Bands::first).min().orElseThrow(),
                inside.stream().mapToInt(WannierSettings.Bands::end).max().orElseThrow());
        boolean whole = all.count() > 0 && inside.stream().allMatch(all::equals);
        int functions = request.functions()
                .orElse(
                        whole
                                ? all.count()
                                : ValenceShells.of(structure.solver().crystal()).orbitals());
        // Between the sampled points a further band may dip into the window.
        return new BandSelection(
                whole && functions == all.count()
                        ? all
                        : new WannierSettings.Bands(all.first(), Math.max(all.end(), all.first() + functions) + 1),
                functions);
    }

    private static BandSelection byRule(WannierSettings request, BandStructure structure, DirectLevels direct) {
        ValenceShells valence = ValenceShells.of(structure.solver().crystal());
        int perBand = structure.solver().electronsPerBand();
        int first = (int) Math.max(0, Math.round((structure.solver().electrons() - valence.electrons()) / perBand));
        if (structure.gapHartree() > 0) {
            int filled = new WannierSettings.Energies(Double.NEGATIVE_INFINITY, structure.gapHartree() / 2)
                    .among(direct.upTo(structure.gapHartree()).getFirst())
                    .end();
            if (request.functions().isEmpty() && request.frozen().isEmpty()) {
                while (first > 0 && (first >= filled || touch(direct, first))) {
                    first--;
                }
                if (first >= filled) {
                    throw new CalculationException("One spin has no filled band. Set 'bands' or 'functions'.");
                }
                return new BandSelection(new WannierSettings.Bands(first, filled), filled - first);
            }
            int top = filled - request.functions().orElse(valence.orbitals());
            if (top >= first && request.frozen().isEmpty() && !touch(direct, top)) {
                return new BandSelection(new WannierSettings.Bands(top, filled), filled - top);
            }
        }
        int functions = request.functions().orElse(valence.orbitals());
        return new BandSelection(
                new WannierSettings.Bands(
                        first,
                        first + Math.max(2 * functions, valence.electrons() / perBand + functions) + SPARE_BANDS),
                functions);
    }

    /** Whether a band touches the one below. */
    private static boolean touch(DirectLevels direct, int band) {
        return band > 0
                && direct.lowest(band + 1).stream().anyMatch(levels -> levels[band] - levels[band - 1] < TOUCHING);
    }
}
