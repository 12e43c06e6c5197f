package org.example;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.herring.api.CalculationException;
import org.herring.api.Importer;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/**
 * Reads a small format of its own: three lines of lattice vectors in angstrom, then an element and three fractions a
 * line.
 */
public final class CellFileImporter implements Component<Importer>, Importer {
    @Override
    public String description() {
        return "Structure files whose names end in .cellFile.";
    }

    @Override
    public Importer create(Arguments arguments) {
        return this;
    }

    @Override
    public boolean accepts(String fileName, String text) {
        return fileName.endsWith(".cellFile");
    }

    @Override
    public List<Crystal> read(String fileName, String text) {
        List<Vector3> vectors = new ArrayList<>();
        List<Atom> atoms = new ArrayList<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            String[] words = line.strip().split("\\s+");
            try {
                if (vectors.size() < 3) {
                    vectors.add(vector(words, 0).times(Unit.ANGSTROM.toAtomic(1)));
                } else {
                    atoms.add(new Atom(Element.named(words[0]).orElseThrow(), vector(words, 1)));
                }
            } catch (NumberFormatException | IndexOutOfBoundsException | NoSuchElementException e) {
                throw new CalculationException(
                        "The line '" + line + "' needs three numbers and, for an atom, an element before them.");
            }
        }
        if (atoms.isEmpty() || !Lattice.spansVolume(vectors.get(0), vectors.get(1), vectors.get(2))) {
            throw new CalculationException("It needs three vectors that span a cell, and then an atom.");
        }
        return List.of(new Crystal(fileName, new Lattice(vectors.get(0), vectors.get(1), vectors.get(2)), atoms));
    }

    private static Vector3 vector(String[] words, int first) {
        return new Vector3(
                Double.parseDouble(words[first]),
                Double.parseDouble(words[first + 1]),
                Double.parseDouble(words[first + 2]));
    }
}
