package org.herring.api.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.herring.crystal.Element;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.zone.BrillouinZone;

/** The types that hold several values of another. */
final class CollectionTypes {
    private CollectionTypes() {}

    /** The value, if it is settings in braces with no component's name before them. */
    private static Optional<Value.Block> braces(Value value) {
        return value instanceof Value.Block block && block.name().isEmpty() ? Optional.of(block) : Optional.empty();
    }

    /** A list. */
    record ListOf<T>(ValueType<T> item) implements ValueType<List<T>> {
        @Override
        public String description() {
            return "a list, each item " + item.description();
        }

        @Override
        public List<T> read(Value value, Context context) {
            List<Value> items = value instanceof Value.Sequence list ? list.items() : List.of(value);
            if (items.isEmpty()) {
                throw new InputException(value, "This list is empty. Add " + item.description() + ".");
            }
            return items.stream().map(each -> item.read(each, context)).toList();
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return item.words(zone);
        }

        @Override
        public Dimension dimension() {
            return item.dimension();
        }

        @Override
        public Optional<Kind<?>> kind() {
            return item.kind();
        }

        @Override
        public Optional<Component<?>> group() {
            return item.group();
        }
    }

    /** Settings in braces. */
    record Group<T>(Component<T> declaration) implements ValueType<T> {
        @Override
        public String description() {
            return declaration.parameters().stream()
                    .map(parameter -> parameter.name() + " = ...")
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }

        @Override
        public T read(Value value, Context context) {
            return context.group(declaration, braces(value).orElseThrow(() -> mismatch(value)));
        }

        @Override
        public Optional<Component<?>> group() {
            return Optional.of(declaration);
        }
    }

    /** Values under names that the user chooses. */
    record Named<T>(ValueType<T> item) implements ValueType<Map<String, T>> {
        @Override
        public String description() {
            return "{ name = ..., other = ... }, each " + item.description();
        }

        @Override
        public Map<String, T> read(Value value, Context context) {
            Value.Block block = braces(value).orElseThrow(() -> mismatch(value));
            Map<String, T> values = new LinkedHashMap<>();
            block.entries().forEach((name, each) -> values.put(name, item.read(each, context)));
            return Collections.unmodifiableMap(values);
        }
    }

    /** One value for all elements, or one for each. */
    record PerElement<T>(ValueType<T> item) implements ValueType<Function<Element, T>> {
        @Override
        public String description() {
            return item.description() + ", or one for each element, as in { Ga = ..., As = ... }";
        }

        @Override
        public Function<Element, T> read(Value value, Context context) {
            if (braces(value).isPresent()) {
                Map<Element, T> values = new ByElement<>(item).read(value, context);
                context.crystal().elements().stream()
                        .filter(element -> !values.containsKey(element))
                        .findFirst()
                        .ifPresent(element -> {
                            throw new InputException(
                                    value, "The crystal has " + element + " too. Add " + element + " = ...");
                        });
                return values::get;
            }
            T common = item.read(value, context);
            return element -> common;
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return item.words(zone);
        }

        @Override
        public Dimension dimension() {
            return item.dimension();
        }

        @Override
        public Optional<Kind<?>> kind() {
            return item.kind();
        }
    }

    /** A value for each of some elements. */
    record ByElement<T>(ValueType<T> item) implements ValueType<Map<Element, T>> {
        @Override
        public String description() {
            return "{ Si = ..., O = ... }, each " + item.description();
        }

        @Override
        public Map<Element, T> read(Value value, Context context) {
            Value.Block block = braces(value).orElseThrow(() -> mismatch(value));
            Map<Element, T> values = new LinkedHashMap<>();
            block.entries()
                    .forEach((symbol, each) -> values.put(
                            Element.named(symbol)
                                    .orElseThrow(
                                            () -> InputException.unknown(value, "element", symbol, Element.symbols())
                                                    .atKey(symbol)),
                            item.read(each, context)));
            return Collections.unmodifiableMap(values);
        }

        @Override
        public Dimension dimension() {
            return item.dimension();
        }
    }
}
