package org.herring.lcao.tightbinding;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.OrbitalWeights;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.capability.FiniteBands;
import org.herring.api.capability.Spinors;
import org.herring.api.capability.TightBindingModel;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.TextFile;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.units.Unit;

/** The method {@code tightBinding}. */
public final class TightBinding extends AbstractComponent<Method> {
    static final ValueType<Double> ENERGY = Types.quantity(-10_000, 10_000, Unit.ELECTRONVOLT);

    private static final int MOST_ORBITALS = 1000;
    private static final List<Parameter<Double>> ON_SITE = OrbitalType.words().stream()
            .map(word ->
                    Parameter.of(word, ENERGY, "The energy of " + word + ".").automatic("no such orbital"))
            .toList();
    private static final Parameter<Map<Element, Map<OrbitalType, Double>>> ORBITALS = Parameter.of(
                    "orbitals",
                    Types.byElement(Types.group(new OnSite())),
                    "The orbitals of each element with their energies, as in { Si = { s = -4.2 eV, p = 1.7 eV } }.")
            .automatic("those of the file");
    private static final Parameter<List<Consumer<ModelBuilder>>> HOPPINGS = Parameter.of(
                    "hoppings", Types.listOf(Types.group(new ShellHoppings())), "Slater-Koster integrals, by shell.")
            .automatic("none");
    private static final Parameter<List<Consumer<ModelBuilder>>> BONDS = Parameter.of(
                    "bonds", Types.listOf(Types.group(new SingleHopping())), "Hoppings one by one.")
            .automatic("none");
    private static final Parameter<TextFile> FILE = Parameter.of(
                    "file",
                    Types.file(),
                    "A whole model, as a Wannier90 _hr.dat or _tb.dat file for the crystal's own cell.")
            .automatic("none");
    private static final Parameter<TextFile> SHIFTS = Parameter.of(
                    "shifts", Types.file(), "The _wsvec.dat that Wannier90 wrote with that file.")
            .automatic("the one beside the file, if there is one");
    private static final Parameter<Double> ELECTRONS = Parameter.of(
                    "electrons",
                    Types.quantity(0, 2 * MOST_ORBITALS, Unit.NONE),
                    "The electrons in a cell; with none, energies keep the model's zero.")
            .withDefault(Value.Quantity.of(0));

    private static final Parameter<Boolean> SPINORS = Parameter.of(
                    "spinors",
                    Types.flag(),
                    "Whether the model's orbitals include the spin, so that a band holds one electron.")
            .automatic("false, with a warning if the bands of a file are all pairs");

    /** The method with its model. */
    private record Configured(Arguments arguments, Model model, Optional<Table> neighbourTable) implements ModelMethod {
        int electronsPerBand() {
            return arguments.find(SPINORS).orElse(false) ? 1 : 2;
        }

        @Override
        public Set<Class<?>> capabilities(Potential potential) {
            Set<Class<?>> capabilities = new HashSet<>(Set.of(FiniteBands.class, TightBindingModel.class));
            if (!model.orbitals().isEmpty()) {
                capabilities.add(OrbitalWeights.class);
            }
            if (electronsPerBand() == 1) {
                capabilities.add(Spinors.class);
            }
            return capabilities;
        }

        @Override
        public Optional<TightBindingModel> tightBindingModel() {
            return Optional.of(model);
        }

        @Override
        public Crystal cell(Crystal primitive, Crystal given) {
            return arguments
                    .find(FILE)
                    .filter(file -> !ModelFiles.hasLattice(file))
                    .map(file -> new ModelCell(model).choose(primitive, given, file))
                    .orElse(primitive);
        }

        @Override
        public BandSolver solve(Crystal crystal, Potential potential, RunContext run) {
            neighbourTable.filter(table -> !table.rows().isEmpty()).ifPresent(run.report()::table);
            if (arguments.find(FILE).isPresent() && arguments.find(SPINORS).isEmpty() && model.hasKramersPairs()) {
                run.report()
                        .warn("The model's bands are all pairs, as those of spinors are, and here each holds "
                                + "two electrons. If it was made with spinors, set spinors = true, "
                                + "and else spinors = false.");
            }
            arguments
                    .find(SHIFTS)
                    .ifPresent(shifts ->
                            run.report().note("The model's hoppings are shifted as " + shifts.name() + " says."));
            arguments
                    .find(FILE)
                    .filter(file -> !ModelFiles.hasLattice(file))
                    .flatMap(file -> new ModelCell(model).doubt())
                    .ifPresent(run.report()::warn);
            return new ModelSolver(List.of(model), arguments.get(ELECTRONS), electronsPerBand(), Optional.empty(), run);
        }
    }

    /** The orbitals of one element. A single orbital's energy goes before that of its shell. */
    private static final class OnSite extends AbstractComponent<Map<OrbitalType, Double>> {
        OnSite() {
            super("Orbitals with their energies; s2 is a second s orbital.", List.copyOf(ON_SITE));
        }

        @Override
        public Map<OrbitalType, Double> create(Arguments arguments) {
            Map<OrbitalType, Double> energies = new EnumMap<>(OrbitalType.class);
            for (Parameter<Double> parameter : ON_SITE) {
                arguments
                        .find(parameter)
                        .ifPresent(energy ->
                                OrbitalType.named(parameter.name()).forEach(shape -> energies.put(shape, energy)));
            }
            return energies;
        }
    }

    public TightBinding() {
        super(
                "Tight binding, with orbitals and hoppings from the input or from a file; it takes no potential.",
                ORBITALS,
                HOPPINGS,
                BONDS,
                FILE,
                SHIFTS,
                ELECTRONS,
                SPINORS);
    }

    @Override
    public Method create(Arguments arguments) {
        Configured method = arguments.find(FILE).isPresent() ? fromFile(arguments) : fromInput(arguments);
        int most = method.electronsPerBand() * method.model.orbitalCount();
        if (arguments.get(ELECTRONS) > most) {
            throw arguments.refusal(
                    ELECTRONS, "The model's orbitals hold only " + most + " electrons. Count only those in its bands.");
        }
        return method;
    }

    private static Configured fromFile(Arguments arguments) {
        for (Parameter<?> other : List.of(ORBITALS, HOPPINGS, BONDS)) {
            if (arguments.find(other).isPresent()) {
                throw arguments.refusal(
                        other, "The file holds the whole model. Remove '" + other.name() + "' or 'file'.");
            }
        }
        TextFile file = arguments.get(FILE);
        Lattice lattice = arguments.crystal().lattice();
        Parameter<TextFile> reading = FILE;
        try {
            LatticeMatrix hamiltonian = ModelFiles.read(file, lattice);
            reading = SHIFTS;
            if (arguments.find(SHIFTS).isEmpty()) {
                ModelFiles.shiftsBeside(file)
                        .ifPresent(name -> arguments.adopt(SHIFTS, name, shifts -> belongs(shifts, arguments)));
            }
            if (arguments.find(SHIFTS).isPresent()) {
                hamiltonian = ModelFiles.read(file, arguments.get(SHIFTS), lattice);
            }
            return new Configured(arguments, new Model(arguments.crystal(), hamiltonian), Optional.empty());
        } catch (CalculationException e) {
            throw arguments.refusal(reading, e.getMessage());
        }
    }

    /** Shifts that the input has not asked for must not stop the run. */
    private static boolean belongs(TextFile shifts, Arguments arguments) {
        try {
            ModelFiles.read(arguments.get(FILE), shifts, arguments.crystal().lattice());
            return true;
        } catch (CalculationException e) {
            arguments.warn(FILE, "The shifts beside the model are left out. " + e.getMessage());
            return false;
        }
    }

    private static Configured fromInput(Arguments arguments) {
        Crystal crystal = arguments.crystal();
        if (arguments.find(SHIFTS).isPresent()) {
            throw arguments.refusal(SHIFTS, "Shifts belong to a model from a file. Add 'file', or remove them.");
        }
        Map<Element, Map<OrbitalType, Double>> onSite = arguments.find(ORBITALS).orElse(Map.of());
        int size = crystal.atoms().stream()
                .mapToInt(atom -> onSite.getOrDefault(atom.element(), Map.of()).size())
                .sum();
        if (size == 0) {
            throw arguments.refusal(
                    ORBITALS,
                    "No atom has an orbital. Write orbitals = { " + crystal.element(0)
                            + " = { s = 0 eV } }, or read a model with file = \"name_hr.dat\".");
        }
        if (size > MOST_ORBITALS) {
            throw arguments.refusal(
                    ORBITALS,
                    "A model may have " + MOST_ORBITALS + " orbitals, and this has " + size + ". Use a smaller cell.");
        }
        crystal.elements().stream()
                .filter(element -> !onSite.containsKey(element))
                .forEach(element -> arguments.warn(
                        ORBITALS, element + " has no orbitals. If that is meant, add " + element + " = {}."));
        ModelBuilder builder = new ModelBuilder(crystal, onSite);
        Stream.of(HOPPINGS, BONDS)
                .flatMap(list -> arguments.find(list).orElse(List.of()).stream())
                .forEach(item -> item.accept(builder));
        return new Configured(arguments, builder.model(), Optional.of(builder.neighbourTable()));
    }
}
