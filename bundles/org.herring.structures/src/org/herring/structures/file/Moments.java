package org.herring.structures.file;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.crystal.Atom;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;

/** Turns the moments of a file, which are vectors, into the signed ones of a collinear magnet. */
public final class Moments {
    /** What a moment may have across the axis, in Bohr magnetons and as a share of it: the rounding of two decimals. */
    private static final double ROUNDING = 0.01;

    private static final Pattern SPIN = Pattern.compile(",spin=([+-]?\\d{1,3}(?:\\.\\d{0,20})?)");

    private Moments() {}

    /** The moment in the name of a species, as pymatgen writes it: Fe2+,spin=-4. It is 0 if there is none. */
    static double inSpecies(FileToken name) {
        Matcher spin = SPIN.matcher(name.text());
        return spin.find() ? Double.parseDouble(spin.group(1)) : 0;
    }

    /**
     * The part of each Cartesian moment along their common axis, which points to positive z, or else y, or else x.
     *
     * @param names the name and the line of each atom
     * @throws CalculationException if they have no common axis
     */
    public static double[] collinear(List<Vector3> moments, IntFunction<FileToken> names) {
        Vector3 largest = moments.stream()
                .max(Comparator.comparingDouble(Vector3::length))
                .orElse(Vector3.ZERO);
        if (largest.length() == 0) {
            return new double[moments.size()];
        }
        double leading = largest.toList().reversed().stream()
                .filter(x -> Math.abs(x) > 1e-6 * largest.length())
                .findFirst()
                .orElseThrow();
        Vector3 axis = largest.times(Math.signum(leading) / largest.length());
        for (int atom = 0; atom < moments.size(); atom++) {
            Vector3 moment = moments.get(atom);
            double across = moment.cross(axis).length();
            if (across > ROUNDING * Math.min(1, largest.length())) {
                FileToken name = names.apply(atom);
                FileToken other = names.apply(moments.indexOf(largest));
                throw name.refusal("the moments are non-collinear: that of " + name.brief() + " is "
                        + Decimals.significant(3, Math.toDegrees(Math.atan2(across, Math.abs(moment.dot(axis)))))
                        + " degrees off the axis of "
                        + (other.equals(name) ? "its image under symmetry" : other.brief())
                        + ". Herring computes collinear magnets only. Put the moments on one axis, or remove them.");
            }
        }
        // Atoms that symmetry relates must come out alike to the last digit.
        return moments.stream()
                .mapToDouble(moment -> Math.rint(1e6 * Math.signum(moment.dot(axis)) * moment.length()) / 1e6)
                .toArray();
    }

    /** Refuses a moment that is beyond the atom's electrons. */
    static void checkSize(Atom atom, FileToken name) {
        if (Math.abs(atom.moment()) > atom.element().atomicNumber()) {
            throw name.refusal(name.brief() + " has a moment of " + Decimals.significant(4, atom.moment())
                    + " Bohr magnetons, but only " + atom.element().atomicNumber() + " electrons. Correct it.");
        }
    }
}
