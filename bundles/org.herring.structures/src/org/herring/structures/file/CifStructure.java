package org.herring.structures.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.internal.Seitz;
import org.herring.crystal.symmetry.PrimitiveCell;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;

/** The crystal of one data block, checked against the formula, the volume and the group that the block states. */
final class CifStructure {
    /** Longer than a bond of hydrogen to carbon, nitrogen or oxygen. */
    private static final double HYDROGEN_BOND_BOHR = Unit.ANGSTROM.toAtomic(1.3);

    private final CifBlock block;
    private final List<String> notes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Optional<FileToken> formulaText;
    private final Optional<ChemicalFormula> formula;
    private final List<CifSite> sites;
    private final Lattice cell;
    private final Optional<MagneticGroup> magneticGroup;
    private final CifSymmetry symmetry;

    CifStructure(CifBlock block) {
        this.block = block;
        CifMoments.checkPeriodic(block);
        formulaText = block.value("_chemical_formula_sum");
        formula = formulaText.flatMap(word -> ChemicalFormula.of(word.text()));
        sites = CifSite.all(
                block, formula.map(stated -> Set.copyOf(stated.elements())).orElse(Set.of()), warnings::add);
        cell = GeometryCheck.checked(
                Cells.of(length("a"), length("b"), length("c"), angle("alpha"), angle("beta"), angle("gamma")),
                block.value("_cell_length_a").orElseThrow());
        magneticGroup = MagneticGroup.of(block, cell);
        symmetry = magneticGroup.map(CifSymmetry::of).orElseGet(() -> CifSymmetry.of(block, cell));
    }

    Crystal crystal() {
        Orbits orbits = chosenReading();
        overlap(orbits).ifPresent(refusal -> {
            throw refusal;
        });
        Crystal crystal = new Crystal(
                block.title().isKnown()
                        ? block.title().brief()
                        : Composition.of(orbits.atoms()).formula(),
                cell,
                orbits.atoms());
        checkFormula(orbits);
        checkVolume();
        checkGroup(crystal);
        checkElements(crystal);
        checkHydrogen(crystal);
        List<Atom> atoms = new CifMoments(block, cell, sites).applied(orbits, magneticGroup, warnings::add);
        List<CifSite> origins = orbits.sites().stream().map(sites::get).toList();
        IntStream.range(0, atoms.size())
                .forEach(i -> Moments.checkSize(atoms.get(i), origins.get(i).name()));
        warnings.addAll(Kinds.merged(atoms, origins.stream().map(CifSite::kind).toList()));
        return new Crystal(
                crystal.name(),
                cell,
                atoms,
                crystal.toleranceBohr(),
                Stream.concat(
                                warnings.stream().map(text -> new Crystal.Remark(true, text)),
                                notes.stream().map(text -> new Crystal.Remark(false, text)))
                        .toList());
    }

    /** Names the sites, such as OH1, that lack the hydrogen of which their names speak. */
    private void checkHydrogen(Crystal crystal) {
        PeriodicIndex index = PeriodicIndex.of(crystal);
        List<String> bare = new ArrayList<>();
        for (CifSite site : sites) {
            Set<Integer> found = new HashSet<>();
            for (int i = 0; i < site.hydrogens() && !found.contains(-1); i++) {
                found.add(index.nearest(
                        cell.cartesian(site.atom().fractional()),
                        HYDROGEN_BOND_BOHR,
                        atom -> !isHeavy(crystal.element(atom)) && !found.contains(atom)));
            }
            if (found.contains(-1)) {
                bare.add(site.label().brief() + " (taken for " + site.atom().element() + ")");
            }
        }
        if (!bare.isEmpty()) {
            warnings.add("Hydrogen is missing from the crystal: the label or type of "
                    + (bare.size() > 1 ? "sites " : "site ") + Kinds.some(bare)
                    + " stands for a group with hydrogen, such as OH or H2O, but the file gives no positions for it. "
                    + "Add the H atoms, or the electrons will be too few.");
        }
    }

    /** Names the elements that any of the block's formulas has, and no site. */
    private void checkElements(Crystal crystal) {
        List<String> missing = Stream.of("sum", "structural", "moiety", "analytical", "iupac")
                .flatMap(item -> block.value("_chemical_formula_" + item).stream())
                .flatMap(word -> ChemicalFormula.of(word.text().replace(",", " ")).stream())
                .flatMap(stated -> stated.elements().stream())
                .distinct()
                .filter(element -> !crystal.elements().contains(element))
                .map(element -> isHeavy(element) ? element.symbol() : "hydrogen (H)")
                .toList();
        if (!missing.isEmpty()) {
            warnings.add("The file's formula has " + Kinds.some(missing)
                    + ", but no site has, so that is missing from the crystal.");
        }
    }

    private double length(String edge) {
        String tag = "_cell_length_" + edge;
        return Unit.ANGSTROM.toAtomic(block.value(tag)
                .orElseThrow(
                        () -> block.title().refusal("this block has no " + tag + ". Use a file that gives the cell."))
                .number(tag, 0.1, 1000));
    }

    private double angle(String name) {
        String tag = "_cell_angle_" + name;
        if (block.value(tag).isEmpty()) {
            warnings.add("The file lacks " + tag + ", so that angle is taken to be 90 degrees.");
        }
        return Unit.DEGREE.toAtomic(
                block.value(tag).map(word -> word.number(tag, 1, 179)).orElse(90.0));
    }

    private Orbits expanded(List<Seitz> operations) {
        return Orbits.of(cell, operations, sites.stream().map(CifSite::atom).toList())
                .orElseThrow(() -> block.title().refusal(GeometryCheck.TOO_MANY));
    }

    /** Where the origin is left open, whatever else the file says may settle it. */
    private Orbits chosenReading() {
        Map<String, Orbits> open = new LinkedHashMap<>();
        symmetry.readings().forEach((name, operations) -> {
            Orbits orbits = expanded(operations);
            if (open.values().stream().noneMatch(known -> known.coincidesWith(orbits, cell))) {
                open.put(name, orbits);
            }
        });
        if (open.size() > 1) {
            List<Predicate<Orbits>> evidence = List.of(
                    orbits -> overlap(orbits).isEmpty(),
                    orbits -> formula.filter(stated -> stated.describes(orbits.atoms(), CifStructure::isHeavy))
                            .isPresent(),
                    this::hasStatedSize,
                    this::hasStatedMultiplicities);
            evidence.stream()
                    .filter(test -> open.values().stream().anyMatch(test))
                    .forEach(test -> open.values().removeIf(test.negate()));
            List<GroupSetting> left = symmetry.named().stream()
                    .filter(setting -> open.containsKey(setting.name()))
                    .toList();
            List<GroupSetting> first = GroupSetting.onFirstAxes(left);
            open.keySet().retainAll(first.stream().map(GroupSetting::name).toList());
            if (open.size() > 1) {
                throw symmetry.place()
                        .refusal("the space group " + symmetry.place().quoted()
                                + " leaves the structure ambiguous: it has more than one "
                                + "origin, and nothing in the file says which is meant. Write "
                                + String.join(" or ", open.keySet()) + ", or list the symmetry operations.");
            }
            String taken = first.getFirst().name();
            if (first.size() == left.size()) {
                warnings.add("The file does not name the origin of its space group. Only " + taken
                        + " fits its formula, multiplicities and distances, so that is taken.");
            } else {
                (first.getFirst().hasStandardAxes() ? notes : warnings)
                        .add("The space group " + symmetry.place().quoted()
                                + " is taken in the " + (first.getFirst().hasStandardAxes() ? "standard " : "")
                                + "setting " + taken
                                + ". If " + left.getLast().name()
                                + " is meant, which has the same newer symbol, write that.");
            }
        }
        return open.values().iterator().next();
    }

    private Optional<CalculationException> overlap(Orbits orbits) {
        return GeometryCheck.overlap(
                new Crystal("", cell, orbits.atoms()),
                atom -> sites.get(orbits.sites().get(atom)).name());
    }

    private OptionalDouble statedAtoms() {
        OptionalDouble units =
                block.value("_cell_formula_units_z").map(FileToken::number).orElse(OptionalDouble.empty());
        return formula.isPresent() && units.orElse(0) > 0
                ? OptionalDouble.of(units.getAsDouble() * formula.get().atoms())
                : OptionalDouble.empty();
    }

    private boolean hasStatedSize(Orbits orbits) {
        return Math.abs(statedAtoms().orElse(0) / orbits.atoms().size() - 1) < 0.01;
    }

    private boolean hasStatedMultiplicities(Orbits orbits) {
        return IntStream.range(0, sites.size())
                .allMatch(site -> sites.get(site).multiplicity() == orbits.multiplicity(site));
    }

    /** X-rays often leave hydrogen unplaced. */
    private static boolean isHeavy(Element element) {
        return element.atomicNumber() > 1;
    }

    private void checkFormula(Orbits orbits) {
        boolean guessed = symmetry.source() == CifSymmetry.Source.NOTHING
                || symmetry.source() == CifSymmetry.Source.NUMBER && hasOtherAxes();
        if (formula.isPresent() && !formula.get().describes(orbits.atoms(), any -> true)) {
            String mismatch = "the formula " + formulaText.get().quoted() + ", but its sites and symmetry give "
                    + Composition.of(orbits.atoms()).formula();
            if (guessed && !formula.get().describes(orbits.atoms(), CifStructure::isHeavy)) {
                throw formulaText
                        .get()
                        .refusal("the file states " + mismatch
                                + ". Give the full symbol of the space group, or its operations.");
            }
            warnings.add(
                    "The file states " + mismatch + ". Check for missing atoms, and the setting of the space group.");
        } else if (statedAtoms().isPresent()
                && !hasStatedSize(orbits)
                && formula.get().atoms() != orbits.atoms().size()) {
            // Some programs state the formula of the whole cell, whatever Z is.
            warnings.add("By its formula and Z the file has "
                    + Decimals.upTo(1, statedAtoms().getAsDouble())
                    + " atoms in the cell, but its sites and symmetry give "
                    + orbits.atoms().size() + ". Check the setting of the space group.");
        }
        if (guessed) {
            warnings.add(
                    symmetry.source() == CifSymmetry.Source.NOTHING
                            ? "The file gives no symmetry, so its sites are taken for all the atoms of the cell."
                            : "The file gives only the number of its space group, so the standard setting "
                                    + symmetry.named().getFirst().symbols().getFirst() + " is taken.");
        }
    }

    private boolean hasOtherAxes() {
        GroupSetting taken = symmetry.named().getFirst();
        return GroupSetting.numbered(taken.number()).stream()
                .anyMatch(other -> !other.symbols().equals(taken.symbols()));
    }

    private void checkVolume() {
        double volume = Unit.ANGSTROM.power(3).fromAtomic(cell.volume());
        block.value("_cell_volume")
                .filter(stated -> Math.abs(stated.number().orElse(volume) / volume - 1) > 0.005)
                .ifPresent(stated -> warnings.add("The file states a volume of " + stated.brief()
                        + " angstrom^3, but its lengths and angles give " + Decimals.upTo(3, volume)
                        + ". Check them."));
    }

    private void checkGroup(Crystal crystal) {
        if (symmetry.named().isEmpty() || symmetry.named().getFirst().number() == 1) {
            return;
        }
        GroupSetting stated = symmetry.named().getFirst();
        int order = stated.operations().size();
        int listed = symmetry.readings().values().iterator().next().size();
        if (listed < order
                && symmetry.named().stream()
                        .allMatch(setting ->
                                expanded(setting.operations()).atoms().size()
                                        > crystal.atoms().size())
                && lacks(stated, crystal).isPresent()) {
            throw symmetry.place()
                    .refusal(
                            "the file lists " + listed + " of the " + order + " symmetry operations of its space group "
                                    + stated.symbols().getFirst()
                                    + ", and the others would add atoms. Complete the "
                                    + "list, or remove it so that the symbol decides.");
        }
        lacks(stated, crystal)
                .ifPresent(found -> warnings.add(
                        "The file names the space group " + stated.symbols().getFirst() + " (" + stated.number()
                                + "), but its cell and atoms have " + found + "."));
    }

    /** The group of the crystal, unless that is the stated one or may be above it. */
    private static Optional<String> lacks(GroupSetting stated, Crystal crystal) {
        Crystal primitive = PrimitiveCell.of(crystal);
        if (primitive.atoms().size() > Cells.MOST_ATOMS) {
            return Optional.empty();
        }
        Symmetry found = Symmetry.of(primitive);
        int operations = found.rotations()
                * crystal.atoms().size()
                / found.primitive().atoms().size();
        return operations > stated.operations().size() || found.number() == stated.number()
                ? Optional.empty()
                : Optional.of(found.name());
    }
}
