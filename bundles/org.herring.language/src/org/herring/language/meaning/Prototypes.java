package org.herring.language.meaning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.component.InputException;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.crystal.Prototype;
import org.herring.structures.lattice.PrototypeCrystal;

/** The type of {@code structure =}: a common structure with its elements and lengths. */
public final class Prototypes implements ValueType<Crystal> {
    Prototypes() {}

    /** Each prototype as a component, by its name. */
    public static List<Catalogue.Entry> entries() {
        return Stream.of(Prototype.values())
                .map(prototype -> new Catalogue.Entry(prototype.word(), new PrototypeCrystal(prototype), null))
                .toList();
    }

    /** The prototype that a value names, if any. */
    static Optional<Catalogue.Entry> namedBy(Value value) {
        return entries().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name(value)))
                .findFirst();
    }

    @Override
    public String description() {
        return "a structure such as zincblende { a = 5.65 angstrom, elements = [Ga, As] }";
    }

    @Override
    public boolean takesArithmetic() {
        return false;
    }

    @Override
    public Crystal read(Value value, Context context) {
        if (!(value instanceof Value.Block || value instanceof Value.Name)) {
            throw mismatch(value);
        }
        Catalogue.Entry entry = namedBy(value)
                .orElseThrow(() -> InputException.unknown(
                        value,
                        "structure",
                        name(value),
                        entries().stream().map(Catalogue.Entry::name).toList()));
        return (Crystal) context.group(entry.component(), value);
    }

    private static String name(Value value) {
        return value instanceof Value.Block block ? block.name() : value.brief();
    }
}
