package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Atom;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.language.parsing.Parsed;
import org.herring.language.syntax.AtomLine;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Measure;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Root;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** Makes a crystal from its declaration, and checks that its atoms could be where they are. */
record CrystalReader(Catalogue catalogue, Problems problems, Path folder) {
    /** The shortest bond, that of hydrogen, is 1.4 bohr. */
    private static final double LEAST_DISTANCE_BOHR = 0.5;

    private static final double SAME_PLACE_BOHR = 0.01;
    private static final double FARTHEST_CELL = 1000;
    private static final int MOST_ATOMS = 2000;

    Crystal read(CrystalDeclaration declaration, Evaluator evaluator) {
        if (declaration.getFile() != null) {
            return imported(declaration);
        }
        Expression latticeText = Settings.read(declaration, declaration.getSettings(), Settings.OF_CRYSTAL, problems)
                .get(Settings.LATTICE);
        Binder binder = new Binder(catalogue, Optional.empty());
        Optional<Lattice> lattice = problems.attempt(() -> evaluator.evaluate(latticeText))
                .flatMap(value -> binder.bind(Kind.LATTICE, value));
        binder.findings().forEach(finding -> problems.add(finding, latticeText));
        List<AtomLine> lines = declaration.getAtoms();
        if (lines.isEmpty()) {
            throw new Mistake(declaration, Settings.missing(declaration, "atom", "atom Si at (0, 0, 0)"));
        }
        if (lines.size() > MOST_ATOMS) {
            throw new Mistake(lines.get(MOST_ATOMS), "A cell may hold " + MOST_ATOMS + " atoms. Use a smaller one.");
        }
        List<Atom> atoms = lines.stream()
                .flatMap(line -> problems.attempt(() -> atom(line, lattice, evaluator)).stream())
                .toList();
        if (atoms.size() < lines.size()) {
            throw Mistake.reported();
        }
        Crystal crystal = new Crystal(declaration.getName(), lattice.orElseThrow(), atoms);
        checkDistances(crystal, declaration, Parsed.span(latticeText.eContainer(), "name"));
        return crystal;
    }

    private Crystal imported(CrystalDeclaration declaration) {
        Span span = Parsed.span(declaration, "file");
        try {
            List<Crystal> all = Imports.read(folder.resolve(
                    declaration.getFile().substring(1, declaration.getFile().length() - 1)));
            List<String> names = all.stream().map(Crystal::name).toList();
            Crystal found = all.size() == 1
                    ? all.getFirst()
                    : Spelling.match(declaration.getName(), names)
                            .map(name -> all.get(names.indexOf(name)))
                            .orElseThrow(() -> new IOException("This file has " + all.size()
                                    + " crystals. Name this one after the one that you want: " + Spelling.either(names)
                                    + "."));
            if (found.atoms().size() > MOST_ATOMS) {
                throw new IOException("A cell may hold " + MOST_ATOMS + " atoms, and this has "
                        + found.atoms().size() + ".");
            }
            Crystal crystal = new Crystal(declaration.getName(), found.lattice(), found.atoms());
            checkDistances(crystal, declaration, span);
            return crystal;
        } catch (IOException | InvalidPathException e) {
            throw new Mistake(declaration, Diagnostic.error(span, e.getMessage()));
        }
    }

    private static Atom atom(AtomLine line, Optional<Lattice> lattice, Evaluator evaluator) {
        Element element = Element.named(Evaluator.written(line.getElement()))
                .orElseThrow(() -> new Mistake(
                        line,
                        Diagnostic.unknown(
                                Parsed.span(line, "element"), "element", line.getElement(), Element.symbols())));
        Value position = evaluator.evaluate(line.getPosition());
        if (!(position instanceof Value.Vector vector
                && List.of(Dimension.NONE, Dimension.LENGTH)
                        .contains(vector.unit().dimension()))) {
            throw new Mistake(
                    line.getPosition(),
                    "A position is three fractions of the lattice vectors, such as (0, 0, 1/2), or three "
                            + "lengths, such as (0, 0, 2.7) angstrom; " + position.text() + " is neither.");
        }
        Lattice cell = lattice.orElseThrow(Mistake::reported);
        Vector3 fractional =
                vector.unit().dimension().equals(Dimension.NONE) ? vector.atomic() : cell.fractional(vector.atomic());
        if (!(fractional.length() < FARTHEST_CELL)) {
            throw new Mistake(
                    line.getPosition(),
                    "This atom is more than " + (int) FARTHEST_CELL + " cells away. Move it near the origin.");
        }
        return new Atom(
                element, fractional, line.getMoment() == null ? 0 : moment(line.getMoment(), element, evaluator));
    }

    private static double moment(Expression text, Element element, Evaluator evaluator) {
        Value value = evaluator.evaluate(text);
        if (!(value instanceof Value.Quantity number
                && number.unit().dimension().equals(Dimension.NONE))) {
            throw new Mistake(
                    text,
                    "A moment is a number of Bohr magnetons with no unit, such as 2 or -0.6; " + value.text()
                            + " is not.");
        }
        if (!(Math.abs(number.atomic()) <= element.atomicNumber())) {
            throw new Mistake(
                    text,
                    element + " has " + element.atomicNumber() + " electrons, so its moment cannot be " + value.text()
                            + " Bohr magnetons. Give a smaller one.");
        }
        return number.atomic();
    }

    private void checkDistances(Crystal crystal, CrystalDeclaration declaration, Span latticeSpan) {
        if (crystal.lattice().shortestPeriod() < LEAST_DISTANCE_BOHR) {
            throw new Mistake(
                    declaration,
                    Diagnostic.error(
                            latticeSpan,
                            "Each atom is only " + angstrom(crystal.lattice().shortestPeriod())
                                    + " from its image in the next cell. Check the lattice's "
                                    + "lengths, angles and units."));
        }
        List<Crystal.Neighbour> neighbours = crystal.nearestNeighbours();
        for (int atom = neighbours.size() - 1; atom >= 0; atom--) {
            double distance = neighbours.get(atom).distanceBohr();
            if (distance < LEAST_DISTANCE_BOHR) {
                if (declaration.getFile() != null) {
                    throw new Mistake(
                            declaration,
                            Diagnostic.error(
                                    latticeSpan,
                                    "In this file, atoms "
                                            + (neighbours.get(atom).atom() + 1) + " and " + (atom + 1) + " are only "
                                            + angstrom(distance) + " apart. Remove one of them."));
                }
                AtomLine line = declaration.getAtoms().get(atom);
                Atom other = crystal.atoms().get(neighbours.get(atom).atom());
                String partner = "the " + other.element() + " at "
                        + other.fractional().text() + ", or its image in another cell. ";
                throw new Mistake(
                        line,
                        distance < SAME_PLACE_BOHR
                                ? Diagnostic.error(
                                        Parsed.span(line),
                                        "This atom coincides with " + partner
                                                + "Move or remove one; fractions are those " + "of the primitive cell.",
                                        new Fix("Remove this atom", List.of(new Edit(Parsed.span(line), ""))))
                                : Diagnostic.error(
                                        Parsed.span(line),
                                        "This atom is only " + angstrom(distance) + " from " + partner
                                                + "Move one of them."));
            }
        }
        Bonds.doubt(crystal)
                .ifPresent(doubt -> problems.add(Diagnostic.warning(latticeSpan, doubt, swapUnits(declaration))));
    }

    /** Swaps bohr and angstrom in the crystal and in the lets that it names. */
    private static Fix[] swapUnits(CrystalDeclaration declaration) {
        Set<String> names = new HashSet<>();
        EcoreUtil2.getAllContentsOfType(declaration, Reference.class)
                .forEach(reference -> names.add(reference.getName()));
        Stream<Let> lets =
                ((Root) declaration.eContainer()).getLets().stream().filter(let -> names.contains(let.getName()));
        Map<Unit, Unit> swaps = Map.of(Unit.BOHR, Unit.ANGSTROM, Unit.ANGSTROM, Unit.BOHR);
        List<Edit> edits = Stream.<EObject>concat(Stream.of(declaration), lets)
                .flatMap(node -> EcoreUtil2.getAllContentsOfType(node, Measure.class).stream())
                .flatMap(measure -> Unit.named(measure.getUnit())
                        .map(swaps::get)
                        .map(unit -> new Edit(Parsed.span(measure, "unit"), unit.symbol()))
                        .stream())
                .toList();
        return edits.isEmpty() ? new Fix[0] : new Fix[] {new Fix("Swap bohr and angstrom", edits)};
    }

    private static String angstrom(double bohr) {
        return Decimals.significant(2, Unit.ANGSTROM.fromAtomic(bohr)) + " angstrom";
    }
}
