package org.herring.language.meaning;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.ConventionalCell;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.Seitz;
import org.herring.crystal.units.Dimension;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.AtomLine;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Let;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Fix;

/** The atoms that a crystal lists, and those that its space group adds. */
record AtomLines(CrystalDeclaration declaration, CrystalSettings settings, Problems problems, Evaluator evaluator) {
    private static final double FARTHEST_CELL = 1000;

    /**
     * A crystal with the line of each of its atoms.
     *
     * @param centring that of the space group, if the cell is still the conventional one
     */
    record Listed(Crystal crystal, List<AtomLine> lines, Centring centring) {}

    Listed read(Map<String, Let> lets) {
        if (settings.place(CrystalSettings.LATTICE).isEmpty() && settings.allKnown()) {
            problems.add(Settings.missing(declaration, "lattice", "lattice = fcc { a = 5.43 angstrom }"));
        }
        Optional<Lattice> lattice =
                problems.attempt(() -> settings.find(CrystalSettings.LATTICE)).flatMap(Function.identity());
        Optional<List<GroupSetting>> named = problems.attempt(
                () -> settings.find(CrystalSettings.SPACE_GROUP).orElse(List.of()));
        List<AtomLine> lines = declaration.getAtoms();
        if (lines.isEmpty()) {
            throw settings.allKnown()
                    ? new SemanticException(declaration, Settings.missing(declaration, "atom", "atom Si at (0, 0, 0)"))
                    : SemanticException.reported();
        }
        if (lines.size() > Cells.MOST_ATOMS) {
            throw new SemanticException(
                    lines.get(Cells.MOST_ATOMS), "A cell may hold " + Cells.MOST_ATOMS + " atoms. Use a smaller one.");
        }
        Optional<Lattice> cell = lattice.flatMap(own -> named.map(groups -> conventional(own, groups)));
        List<Atom> atoms = lines.stream()
                .flatMap(line -> problems.attempt(() -> atom(line, cell)).stream())
                .toList();
        if (atoms.size() < lines.size()) {
            throw SemanticException.reported();
        }
        Crystal sites = new Crystal(declaration.getName(), lattice.orElseThrow(), atoms);
        CrystalReader.checkPeriod(new BondCheck(
                sites,
                declaration,
                lets,
                SyntaxTree.span(settings.place(CrystalSettings.LATTICE).orElseThrow(), "name")));
        return named.orElseThrow().isEmpty()
                ? new Listed(sites, lines, Centring.P)
                : expanded(lattice.get(), cell.orElseThrow(), named.get(), atoms);
    }

    /** A centred lattice has primitive vectors, from a conventional cell with a along x and b in the xy plane. */
    private static Lattice conventional(Lattice own, List<GroupSetting> groups) {
        return groups.stream()
                .filter(group -> List.of(Centring.F, Centring.I, Centring.C).contains(group.centring()))
                .map(group -> group.centring().conventional(own))
                .filter(cell -> new Vector3(
                                        cell.vector(0).y(),
                                        cell.vector(0).z(),
                                        cell.vector(1).z())
                                .length()
                        < 1e-9)
                .filter(cell -> !GroupSetting.fitting(groups, cell).isEmpty())
                .findFirst()
                .orElse(own);
    }

    private Listed expanded(Lattice own, Lattice cell, List<GroupSetting> named, List<Atom> given) {
        Expression place =
                settings.place(CrystalSettings.SPACE_GROUP).orElseThrow().getValue();
        List<GroupSetting> fitting = firstAxes(GroupSetting.fitting(named, cell), place);
        if (fitting.isEmpty()) {
            throw new SemanticException(
                    place,
                    "The lattice contradicts " + named.getFirst().name() + ", which needs the conventional cell of the "
                            + ConventionalCell.Family.of(named.getFirst().number())
                                    .name()
                                    .toLowerCase(Locale.ROOT) + " family with the centring "
                            + named.getFirst().centring() + ". Change the lattice or the group.");
        }
        List<Atom> sites = given.stream()
                .map(atom -> atom.at(own.fractional(cell.cartesian(atom.fractional()))))
                .toList();
        List<Orbits> readings = fitting.stream()
                .map(setting -> Seitz.distinct(setting.operations().stream()
                        .map(operation -> operation.rebased(cell, own))
                        .toList()))
                .map(group -> Orbits.of(own, group, sites)
                        .orElseThrow(() -> new SemanticException(
                                place,
                                "This group makes more than " + Orbits.MOST_ATOMS + " atoms of these. List fewer.")))
                .toList();
        Orbits orbits = readings.getFirst();
        if (!orbits.coincidesWith(readings.getLast(), own)) {
            List<String> choices =
                    fitting.stream().map(setting -> '"' + setting.name() + '"').toList();
            throw new SemanticException(
                    place,
                    Diagnostic.error(
                            SyntaxTree.span(place),
                            "This group has two origins, which make different crystals of these atoms. Write "
                                    + Spelling.either(choices) + ", as the source of the positions does.",
                            choices.stream()
                                    .map(choice -> Fix.replacement(SyntaxTree.span(place), choice))
                                    .toArray(Fix[]::new)));
        }
        for (int site = 0; site < sites.size(); site++) {
            if (orbits.multiplicity(site) == 0) {
                problems.add(Diagnostic.warning(
                        SyntaxTree.span(declaration.getAtoms().get(site)),
                        "The space group makes this atom from an earlier "
                                + "one already. Remove it, or check its position."));
            }
        }
        return new Listed(
                new Crystal(declaration.getName(), own, orbits.atoms()),
                orbits.sites().stream().map(declaration.getAtoms()::get).toList(),
                own.equals(cell) ? fitting.getFirst().centring() : Centring.P);
    }

    /** Cmme and Ccce are the standard settings; the like of Aemm has no such meaning. */
    private List<GroupSetting> firstAxes(List<GroupSetting> fitting, Expression place) {
        List<GroupSetting> first = GroupSetting.onFirstAxes(fitting);
        if (first.size() < fitting.size() && !first.getFirst().hasStandardAxes()) {
            problems.add(Diagnostic.warning(
                    SyntaxTree.span(place),
                    "This symbol fits two settings, and " + first.getLast().name() + " is taken. Write that or "
                            + fitting.getLast().name() + ", as the source of the positions does."));
        }
        return first;
    }

    private Atom atom(AtomLine line, Optional<Lattice> lattice) {
        Element element = Element.named(Evaluator.written(line.getElement()))
                .orElseThrow(() -> new SemanticException(
                        line,
                        Diagnostic.unknown(
                                SyntaxTree.span(line, "element"), "element", line.getElement(), Element.symbols())));
        Value position = evaluator.evaluate(line.getPosition());
        if (!(position instanceof Value.Vector vector
                && List.of(Dimension.NONE, Dimension.LENGTH)
                        .contains(vector.unit().dimension()))) {
            throw new SemanticException(
                    line.getPosition(),
                    "A position is three fractions of the lattice vectors, such as (0, 0, 1/2), or three "
                            + "lengths, such as (0, 0, 2.7) angstrom; " + position.brief() + " is neither.");
        }
        double moment = line.getMoment() == null ? 0 : moment(line.getMoment(), element);
        Lattice cell = lattice.orElseThrow(SemanticException::reported);
        Vector3 fractional =
                vector.unit().dimension().equals(Dimension.NONE) ? vector.atomic() : cell.fractional(vector.atomic());
        if (!(fractional.length() < FARTHEST_CELL)) {
            throw new SemanticException(
                    line.getPosition(),
                    "This atom is more than " + (int) FARTHEST_CELL + " cells away. Move it near the origin.");
        }
        return new Atom(element, fractional, moment);
    }

    private double moment(Expression text, Element element) {
        Value value = evaluator.evaluate(text);
        if (!(value instanceof Value.Quantity number
                && number.unit().dimension().equals(Dimension.NONE))) {
            throw new SemanticException(
                    text,
                    "A moment is a number of Bohr magnetons with no unit, such as 2 or -0.6; " + value.brief()
                            + " is not.");
        }
        if (!(Math.abs(number.atomic()) <= element.atomicNumber())) {
            throw new SemanticException(
                    text,
                    element + " has " + element.atomicNumber() + " electrons, so its moment cannot be " + value.text()
                            + " Bohr magnetons. Give a smaller one.");
        }
        return number.atomic();
    }
}
