package org.herring.language.editing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Prototype;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.Imports;
import org.herring.language.meaning.XtalFile;
import org.herring.language.parsing.SyntaxTree;

/** The text of a file that is ready to run, for a crystal of a common structure. */
public final class NewFile {
    private static final String CALCULATION = """
            calculation Bands for %s {
                potential = selfconsistent { xc = pbe }
                method = opw
                compute bands
                compute dos
            }
            """;

    private NewFile() {}

    /**
     * The crystals of a structure file, written out in their primitive cells, with a calculation for the first.
     * @throws IOException with a sentence for the user; it is an {@link Imports.UnknownFormat} if no importer takes the
     *     file
     */
    public static String imported(Path file) throws IOException {
        return imported(file, false);
    }

    /** The same, in the file's own cells if they are to be kept or are a model's. */
    public static String imported(Path file, boolean keepCells) throws IOException {
        StringBuilder text = new StringBuilder();
        List<String> names = new ArrayList<>();
        boolean keep = keepCells || Imports.isOfModel(file);
        for (Crystal given : Imports.read(file)) {
            Crystal crystal = keep ? given : Imports.primitive(given, "");
            Optional<String> refusal = Imports.refusal(crystal);
            if (refusal.isPresent()) {
                throw new IOException(file.getFileName() + ": " + refusal.get());
            }
            String formula = Composition.of(crystal.atoms()).formula();
            names.add(names.contains(formula) ? formula + "_" + (names.size() + 1) : formula);
            Symmetry symmetry = Symmetry.of(crystal);
            text.append(comment(
                    "From " + file.getFileName() + (given.name().equals(formula) ? "" : ", block " + given.name())
                            + ". Space group " + symmetry.name() + "."));
            crystal.remarks()
                    .forEach(remark -> text.append(comment((remark.isWarning() ? "Warning: " : "") + remark.text())));
            symmetry.nearMiss().ifPresent(note -> text.append(comment(note)));
            text.append(declaration(crystal.named(names.getLast()), keep)).append("\n");
        }
        return text + CALCULATION.formatted(names.getFirst());
    }

    private static String declaration(Crystal crystal, boolean keepCell) {
        StringBuilder text = new StringBuilder("crystal " + crystal.name() + " {\n    lattice = vectors {\n");
        for (int axis = 0; axis < 3; axis++) {
            text.append("        a" + (axis + 1) + " = "
                    + vector(crystal.lattice().vector(axis).map(Unit.ANGSTROM::fromAtomic)) + " angstrom\n");
        }
        text.append(keepCell ? "    }\n    cell = given\n" : "    }\n");
        for (Atom atom : crystal.atoms()) {
            text.append("    atom " + atom.element() + " at " + vector(atom.fractional())
                    + (atom.moment() == 0 ? "" : " moment " + Decimals.upTo(6, atom.moment())) + "\n");
        }
        return text + "}\n";
    }

    private static String vector(Vector3 vector) {
        return vector.toList().stream().map(x -> Decimals.upTo(10, x)).collect(Collectors.joining(", ", "(", ")"));
    }

    /** No text from a file may end the comment's line. */
    private static String comment(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").replaceAll("(.{1,110})(?: |$)|(.{110})", "// $1$2\n");
    }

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

                %s""".formatted(
                        Decimals.significant(10, latticeConstantAngstrom),
                        name,
                        structure.lattice(),
                        structure
                                .idealAxialRatio()
                                .map(ratio -> ", c = " + Decimals.upTo(3, ratio) + " * a")
                                .orElse(""),
                        atoms,
                        CALCULATION.formatted(name));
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
                        .map(node -> SyntaxTree.span(node).of(file.text()) + "\n\n")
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
