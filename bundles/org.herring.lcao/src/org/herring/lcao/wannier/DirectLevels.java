package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.SampledPath;
import org.herring.analysis.filling.Spectra;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.KPoint;

/**
 * The method's own levels of one spin, in hartree from the zero: along a path, and after that at points that are spread
 * over the zone and lie on no grid.
 */
final class DirectLevels {
    private static final int PATH_POINTS = 120;
    private static final int SCATTERED_POINTS = 40;

    /** Its multiples cover the cell evenly: the inverse powers of the root of x⁴ = x + 1. */
    private static final Vector3 STRIDE = new Vector3(0.8191725134, 0.6710436067, 0.5497004779);

    private final BandStructure bands;
    private final int spin;
    private final RunContext run;
    private final SampledPath path;
    private final List<Vector3> points;
    private List<double[]> known = List.of();

    DirectLevels(BandStructure bands, int spin, Optional<KPath> route, RunContext run) {
        this.bands = bands;
        this.spin = spin;
        this.run = run;
        BrillouinZone zone = new BrillouinZone(bands.solver().crystal().lattice());
        path = new SampledPath(
                route.orElseGet(() -> zone.defaultPath(
                        bands.solver().rotations(), bands.solver().periodicity())),
                zone.reciprocal(),
                Optional.of(PATH_POINTS));
        points = Stream.of(
                        path.points().stream().map(SampledPath.Point::k),
                        zone.namedPoints().stream().map(KPoint::fractional),
                        IntStream.rangeClosed(1, SCATTERED_POINTS)
                                .mapToObj(STRIDE::times)
                                .map(k -> k.minus(k.rounded())))
                .flatMap(Function.identity())
                .toList();
    }

    SampledPath path() {
        return path;
    }

    List<Vector3> points() {
        return points;
    }

    /** At each point, at least so many levels. */
    List<double[]> lowest(int count) {
        if (known.isEmpty() || known.stream().anyMatch(levels -> levels.length < count)) {
            known = run.inParallel(points.size(), i -> fromZero(bands.solver().spectrum(points.get(i), count + 2)));
        }
        if (known.stream().anyMatch(levels -> levels.length < count)) {
            throw new CalculationException(
                    "The basis has fewer than " + count + " bands. Enlarge it, or ask for fewer.");
        }
        return known;
    }

    /** At each point, all levels up to an energy. */
    List<double[]> upTo(double energy) {
        known = run.inParallel(
                points.size(),
                i -> fromZero(Spectra.upTo(bands.solver(), points.get(i), any -> bands.zeroHartree() + energy)));
        return known;
    }

    private double[] fromZero(Spectrum spectrum) {
        return Arrays.stream(spectrum.energies(spin))
                .map(level -> level - bands.zeroHartree())
                .toArray();
    }
}
