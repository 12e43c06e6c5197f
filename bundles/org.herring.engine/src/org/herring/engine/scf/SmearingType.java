package org.herring.engine.scf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.analysis.filling.KSampling;
import org.herring.api.Smearing;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.InputException;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;

/** The values of the setting {@code smearing}: a shape with its settings, or an energy alone for Fermi-Dirac's kT. */
public record SmearingType() implements ValueType<Smearing> {
    /** In the order of {@link Smearing.Shape}. */
    private static final List<String> SHAPES = List.of("fermiDirac", "gaussian", "cold");

    private static final String SMEARED = "smeared";
    private static final String TETRAHEDRA = "tetrahedra";

    /** An energy that may be written as a temperature. */
    private record Width(ValueType<Double> energy) implements ValueType<Double> {
        @Override
        public String description() {
            return energy.description() + ", or the same in K";
        }

        @Override
        public Double read(Value value, Context context) {
            return energy.read(value, context);
        }

        @Override
        public Dimension dimension() {
            return Dimension.ENERGY;
        }

        @Override
        public List<Unit> units() {
            return Stream.concat(energy.units().stream(), Stream.of(Unit.KELVIN))
                    .toList();
        }
    }

    private static final Parameter<Double> WIDTH = Parameter.of(
                    "width", new Width(Types.quantity(1e-5, 0.1, Unit.HARTREE)), "The width, or for fermiDirac the kT.")
            .withDefault(new Value.Quantity(KSampling.Kind.METAL.smearing().widthHartree(), Unit.HARTREE));
    private static final Parameter<String> FERMI_LEVEL = Parameter.of(
                    "fermiLevel",
                    Types.choice(SMEARED, TETRAHEDRA),
                    "Whether a metal's Fermi level is that of the smeared occupations, or is counted at the end "
                            + "without smearing, by tetrahedra on a finer grid.")
            .withDefault(new Value.Name(SMEARED));

    private record Settings(Smearing.Shape shape) implements Component<Smearing> {
        @Override
        public String description() {
            return "The settings of a smearing.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(WIDTH, FERMI_LEVEL);
        }

        @Override
        public Smearing create(Arguments arguments) {
            return new Smearing(
                    shape, arguments.get(WIDTH), arguments.get(FERMI_LEVEL).equals(TETRAHEDRA));
        }
    }

    /** A smearing as a user would write it. */
    static Value valueOf(Smearing smearing) {
        Value width = new Value.Quantity(smearing.widthHartree(), Unit.HARTREE);
        if (smearing.equals(Smearing.fermiDirac(smearing.widthHartree()))) {
            return width;
        }
        Map<String, Value> settings = new LinkedHashMap<>();
        settings.put(WIDTH.name(), width);
        settings.put(FERMI_LEVEL.name(), new Value.Name(smearing.usesTetrahedra() ? TETRAHEDRA : SMEARED));
        return new Value.Block(SHAPES.get(smearing.shape().ordinal()), settings);
    }

    @Override
    public String description() {
        return Spelling.either(SHAPES) + ", as in cold { width = 0.01 Ha }; or for fermiDirac its kT alone, "
                + WIDTH.type().description();
    }

    @Override
    public Smearing read(Value value, Context context) {
        if (value instanceof Value.Quantity) {
            return Smearing.fermiDirac(WIDTH.type().read(value, context));
        }
        String word =
                value instanceof Value.Block block ? block.name() : value instanceof Value.Name ? value.text() : "";
        // A word that is like no shape is more likely a missing let.
        if (word.isEmpty()
                || value instanceof Value.Name && Spelling.nearest(word, SHAPES).isEmpty()) {
            throw mismatch(value);
        }
        String name =
                Spelling.match(word, SHAPES).orElseThrow(() -> InputException.unknown(value, "smearing", word, SHAPES));
        return context.group(
                new Settings(Smearing.Shape.values()[SHAPES.indexOf(name)]),
                value instanceof Value.Block ? value : new Value.Block(name, Map.of()));
    }

    @Override
    public List<String> words(Optional<BrillouinZone> zone) {
        return SHAPES;
    }

    @Override
    public boolean takesArithmetic() {
        return true;
    }

    @Override
    public Dimension dimension() {
        return Dimension.ENERGY;
    }

    @Override
    public List<Unit> units() {
        return WIDTH.type().units();
    }

    /** All shapes have the same settings. */
    @Override
    public Optional<Component<?>> group() {
        return Optional.of(new Settings(Smearing.Shape.COLD));
    }
}
