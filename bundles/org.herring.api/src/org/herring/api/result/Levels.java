package org.herring.api.result;

import java.util.List;

/**
 * The levels at one k point, in eV from the calculation's zero, ascending and with degenerate ones repeated.
 *
 * @param k fractions of the reciprocal vectors
 * @param bandsBelow how many bands lie under the first one listed
 * @param energies those of both spins, or of the majority spin
 * @param energiesDown those of the minority spin, for the same bands; null without spin polarisation
 * @param symmetries the label of each of the energies, such as "Γ25'"; an empty text where there is none
 * @param symmetriesDown those of the minority spin; null without spin polarisation
 * @param errors the estimated error of each of the energies, in eV; null if the method gives none
 * @param errorsDown those of the minority spin; null if there are none
 */
public record Levels(
        String label,
        List<Double> k,
        int bandsBelow,
        List<Double> energies,
        List<Double> energiesDown,
        List<String> symmetries,
        List<String> symmetriesDown,
        List<Double> errors,
        List<Double> errorsDown) {
    public Levels {
        k = List.copyOf(k);
        energies = List.copyOf(energies);
        symmetries = List.copyOf(symmetries);
        symmetriesDown = symmetriesDown == null ? null : List.copyOf(symmetriesDown);
        energiesDown = energiesDown == null ? null : List.copyOf(energiesDown);
        errors = errors == null ? null : List.copyOf(errors);
        errorsDown = errorsDown == null ? null : List.copyOf(errorsDown);
    }

    /** Levels with no estimate of their errors. */
    public Levels(
            String label,
            List<Double> k,
            int bandsBelow,
            List<Double> energies,
            List<Double> energiesDown,
            List<String> symmetries,
            List<String> symmetriesDown) {
        this(label, k, bandsBelow, energies, energiesDown, symmetries, symmetriesDown, null, null);
    }

    /** One list if the spins are alike, and else two. */
    public List<List<Double>> bySpin() {
        return energiesDown == null ? List.of(energies) : List.of(energies, energiesDown);
    }
}
