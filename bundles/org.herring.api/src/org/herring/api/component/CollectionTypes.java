package org.herring.api.component;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.crystal.Element;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.zone.BrillouinZone;

/** The types that hold several values of another. */
final class CollectionTypes {
    private CollectionTypes() {}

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
    }

    /** A value for each of some elements. */
    record ByElement<T>(ValueType<T> item) implements ValueType<Map<Element, T>> {
        @Override
        public String description() {
            return "{ Si = ..., O = ... }, each " + item.description();
        }

        @Override
        public Map<Element, T> read(Value value, Context context) {
            if (!(value instanceof Value.Block block && block.name().isEmpty())) {
                throw mismatch(value);
            }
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
