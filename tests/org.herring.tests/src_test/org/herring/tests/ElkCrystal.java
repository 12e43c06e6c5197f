package org.herring.tests;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.crystal.units.Unit;

/** A crystal with the levels and the energy that Elk gives; elk-crystals.json says how. */
public record ElkCrystal(
        String name,
        double[][] latticeBohr,
        List<String> species,
        double[][] positions,
        String xc,
        String relativity,
        boolean spin,
        double[] kgrid,
        double smearingHartree,
        boolean metal,
        double totalEnergyHartree,
        double moment,
        List<Point> points) {
    /** The levels at one k, by spin. */
    public record Point(double[] k, int bandsBelow, double[][] levelsEv) {}

    private record All(List<ElkCrystal> crystals) {}

    public static List<ElkCrystal> all() {
        try (InputStream in = ElkCrystal.class.getResourceAsStream("elk-crystals.json")) {
            return new Gson()
                    .fromJson(new String(in.readAllBytes(), StandardCharsets.UTF_8), All.class)
                    .crystals();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ElkCrystal named(String name) {
        return all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** An input with Elk's k grid and smearing, and the let "method". */
    public String input() {
        return """
                let method = opw
                crystal Cell {
                    lattice = vectors { a1 = (%s) bohr, a2 = (%s) bohr, a3 = (%s) bohr }
                    %s
                }
                calculation Levels for Cell {
                    potential = selfconsistent { xc = %s, relativity = %s, spin = %s, kgrid = (%s), smearing = %s Ha }
                    method = method
                    compute levels { at = [%s] }
                }
                """.formatted(
                text(latticeBohr[0]),
                text(latticeBohr[1]),
                text(latticeBohr[2]),
                IntStream.range(0, positions.length)
                        .mapToObj(i -> "atom " + species.get(i) + " at (" + text(positions[i]) + ")")
                        .collect(Collectors.joining(" ")),
                xc,
                relativity,
                spin,
                text(kgrid),
                smearingHartree,
                points.stream().map(point -> "(" + text(point.k()) + ")").collect(Collectors.joining(", ")));
    }

    /** The same for Debian's elk-lapw, with its default basis; further blocks may follow. */
    public String elkInput() {
        StringBuilder input = new StringBuilder("tasks\n0\n\nsppath\n'/usr/share/elk-lapw/species/'\n\navec\n");
        Arrays.stream(latticeBohr).forEach(vector -> input.append(text(vector) + "\n"));
        input.append("\natoms\n" + species.stream().distinct().count() + "\n");
        species.stream().distinct().forEach(symbol -> {
            input.append("'" + symbol + ".in'\n" + Collections.frequency(species, symbol) + "\n");
            IntStream.range(0, positions.length)
                    .filter(i -> species.get(i).equals(symbol))
                    .forEach(i -> input.append(text(positions[i]) + "\n"));
        });
        return input + "\nngridk\n" + text(kgrid).replace(".0", "") + "\n\nxctype\n" + (xc.equals("pbe") ? 20 : 3)
                + "\n\nstype\n3\n\nswidth\n" + smearingHartree + "\n\n"
                + (relativity.equals("none") ? "solscf\n10000\n\n" : "");
    }

    private static String text(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(", "));
    }

    /** The largest deviation in meV of an occupied level or of a point's first empty one. */
    public double deviation(CalculationResult result) {
        double largest = 0;
        for (int i = 0; i < points.size(); i++) {
            Levels levels = result.levels().get(i);
            for (int side = 0; side < levels.bySpin().size(); side++) {
                double[] expected = points.get(i).levelsEv()[side];
                for (int n = 0; n < expected.length && (n == 0 || expected[n - 1] <= 1e-3); n++) {
                    double found = levels.bySpin().get(side).get(points.get(i).bandsBelow() + n - levels.bandsBelow());
                    largest = Math.max(largest, 1000 * Math.abs(found - expected[n]));
                }
            }
        }
        return largest;
    }

    /** Herring's energy less Elk's, in mHa an atom. */
    double energyDifference(CalculationResult result) {
        return 1000
                * (Unit.ELECTRONVOLT.toAtomic(result.values().get("totalEnergy").value()) - totalEnergyHartree)
                / species.size();
    }
}
