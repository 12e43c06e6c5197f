package org.herring.api.component;

import java.util.List;
import java.util.Optional;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;

/**
 * The values that a parameter takes, and their meaning. {@link Types} has the usual ones.
 *
 * @param <T> the Java type that a value becomes
 */
public interface ValueType<T> {
    /** What a value is read against. Plug-ins use it, and do not implement it. */
    interface Context {
        /** The crystal of the calculation. */
        Crystal crystal();

        /** The zone of the calculation's crystal. */
        BrillouinZone zone();

        /** Makes the component that a value names. */
        <C> C component(Kind<C> kind, Value value);

        /** Makes a thing from the settings in braces that have no name before them. */
        <C> C group(Component<C> declaration, Value value);

        /** Reads the file that a text names, from the folder of the input. */
        TextFile file(Value.Text name);
    }

    /** A phrase such as "an energy from 1 Ry to 1000 Ry". */
    String description();

    /**
     * The meaning of a value, in atomic units.
     *
     * @throws InputException if it has none
     */
    T read(Value value, Context context);

    /** The words that completion offers, besides components, units and the names of {@code let}s. */
    default List<String> words(Optional<BrillouinZone> zone) {
        return List.of();
    }

    /** Whether completion offers functions. */
    default boolean takesArithmetic() {
        return kind().isEmpty() && words(Optional.empty()).isEmpty();
    }

    /** The dimension of its numbers. */
    default Dimension dimension() {
        return Dimension.NONE;
    }

    /** The units that completion offers after a number. */
    default List<Unit> units() {
        return Unit.named().stream()
                .filter(unit -> unit.dimension().equals(dimension()))
                .toList();
    }

    /** The declaration of the settings that a value has in its braces, if it is such a group. */
    default Optional<Component<?>> group() {
        return Optional.empty();
    }

    /** The kind of component that a value names, if any. */
    default Optional<Kind<?>> kind() {
        return Optional.empty();
    }

    /** The error for a value that is not of this type at all. */
    default InputException mismatch(Value given) {
        Value value = Value.Symbolic.leaves(given).stream()
                .filter(Value.Name.class::isInstance)
                .findFirst()
                .orElse(given);
        return new InputException(
                value,
                value instanceof Value.Name name
                        ? "'" + name.text() + "' is not defined. Write " + description()
                                + " here, or define it with: let " + name.text() + " = ..."
                        : "This must be " + description() + ", not " + value.brief() + ".");
    }
}
