package org.herring.language.editing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Prototype;
import org.herring.language.meaning.XtalFile;
import org.herring.language.parsing.Parsed;

/** The text of a file that is ready to run, for a crystal of a common structure. */
public final class NewFile {
    private NewFile() {}

    /** The elements are as many as the structure has. */
    public static String text(Prototype structure, List<Element> elements, double latticeConstantAngstrom) {
        String name = name(structure, elements);
        String atoms = structure.sites().stream()
                .map(site -> "    atom " + elements.get(site.species()) + " at (" + String.join(", ", site.fractions())
                        + ")\n")
                .collect(Collectors.joining());
        return """
                let a = %s angstrom

                crystal %s {
                    lattice = %s { a = a%s }
                %s}

                calculation Bands for %2$s {
                    potential = selfconsistent { xc = pbe }
                    method = opw
                    compute bands
                    compute dos
                }
                """.formatted(
                        Decimals.significant(10, latticeConstantAngstrom),
                        name,
                        structure.lattice(),
                        structure
                                .idealAxialRatio()
                                .map(ratio -> ", c = " + Decimals.upTo(3, ratio) + " * a")
                                .orElse(""),
                        atoms);
    }

    /** A file that puts a functional on the test bench. */
    public static String bench(String functional) {
        return """
        // The bench needs no bands, so this calculation has next to none.
        crystal Any { lattice = fcc { a = 4.2 angstrom } atom He at (0, 0, 0) }

        calculation Bench for Any {
            potential = empty
            method = opw { cutoff = 1 Ry }
            compute functionalBench { xc = %s }
        }
        """.formatted(functional);
    }

    /** A file's functionals, with the lets that they may need. */
    public static String declarations(XtalFile file) {
        return file.root().getFunctionals().isEmpty()
                ? ""
                : Stream.concat(file.root().getLets().stream(), file.root().getFunctionals().stream())
                        .map(node -> Parsed.span(node).of(file.text()) + "\n\n")
                        .collect(Collectors.joining());
    }

    /** The formula, such as SrTiO3. */
    public static String name(Prototype structure, List<Element> elements) {
        return elements.stream().map(Element::symbol).collect(Collectors.joining())
                + (structure == Prototype.PEROVSKITE ? "3" : "");
    }

    /** The lattice constant in Å at which the nearest atoms touch: a first guess, which can be off by a tenth. */
    public static double touchingConstant(Prototype structure, List<Element> elements) {
        double trial = 5;
        Crystal crystal = XtalFile.of(text(structure, elements, trial))
                .crystals()
                .values()
                .iterator()
                .next();
        List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
        return trial
                * IntStream.range(0, neighbours.size())
                        .mapToDouble(atom -> (Bonds.radius(crystal.element(atom))
                                        + Bonds.radius(crystal.element(
                                                neighbours.get(atom).atom())))
                                / neighbours.get(atom).distanceBohr())
                        .max()
                        .orElseThrow();
    }
}
