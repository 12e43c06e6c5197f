package org.herring.structures.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.GeometryCheck;

/** The {@code geometry.in} of FHI-aims, in Å. */
final class AimsGeometry {
    private static final Set<String> SITES = Set.of("atom", "atom_frac", "empty", "pseudocore");

    private AimsGeometry() {}

    static Crystal read(String text) {
        List<Line> lines = new Lines(text, "#").takeWhile(any -> true);
        Sites sites = new Sites(lattice(lines));
        List<Line> places = new ArrayList<>();
        Map<Line, Double> moments = new HashMap<>();
        double charge = 0;
        for (Line line : lines) {
            if (SITES.contains(line.keyword())) {
                places.add(line);
            } else if (line.keyword().equals("initial_moment")) {
                if (places.isEmpty()) {
                    throw line.refusal(
                            "initial_moment belongs to the atom before it, and there is none. Move it below its atom.");
                }
                moments.put(places.getLast(), line.number(1, "the moment"));
            } else if (line.keyword().equals("initial_charge")) {
                charge += line.number(1, "the charge");
            }
            if (line.keyword().matches("pseudocore|multipole|homogeneous_field")) {
                sites.warn("The file embeds the atoms in a field, with " + line.keyword() + ". That is left out.");
            }
        }
        for (Line line : places) {
            if (line.keyword().equals("empty")) {
                sites.ghost(line.whole());
            } else if (line.keyword().startsWith("atom")) {
                Vector3 position = line.vector(1, "the position");
                sites.add(
                        line.word(4, "the species"),
                        line.keyword().equals("atom") ? sites.fractional(position, Unit.ANGSTROM) : position,
                        Sites.alongZ(moments.getOrDefault(line, 0.0)));
            }
        }
        sites.charge(charge, "the sum of initial_charge");
        // FHI-aims stops at a word that it does not know; here a mistyped one would lose an atom.
        lines.stream()
                .filter(line -> !SITES.contains(line.keyword()) && line.words().size() == 5 && line.numbersFrom(1) == 3)
                .findFirst()
                .ifPresent(line -> {
                    throw line.refusal("this looks like an atom, but begins with "
                            + line.word(0, "").quoted() + ". Write atom or atom_frac.");
                });
        return sites.crystal();
    }

    private static Lattice lattice(List<Line> lines) {
        List<Line> vectors = lines.stream()
                .filter(line -> line.keyword().equals("lattice_vector"))
                .toList();
        if (vectors.isEmpty()) {
            throw new CalculationException("it has no cell, as with a molecule, and bands need one. Add three lines "
                    + "lattice_vector, for a molecule those of a large box.");
        }
        if (vectors.size() != 3) {
            throw vectors.getLast()
                    .refusal("there must be three lines lattice_vector, and there are " + vectors.size()
                            + ". Give one cell; for a sheet, with a third vector through vacuum.");
        }
        return GeometryCheck.checked(
                vectors.stream()
                        .map(line -> line.vector(1, "the lattice vector").map(Unit.ANGSTROM::toAtomic))
                        .toList(),
                vectors.getFirst().whole());
    }
}
