package org.herring.api.component;

import java.util.List;
import java.util.Optional;
import org.herring.crystal.Element;
import org.herring.crystal.zone.BrillouinZone;

/** The types whose values are words. */
final class WordTypes {
    private WordTypes() {}

    /** True or false. */
    record Switch() implements ValueType<Boolean> {
        @Override
        public String description() {
            return "true or false";
        }

        @Override
        public Boolean read(Value value, Context context) {
            if (value instanceof Value.Flag flag) {
                return flag.on();
            }
            throw mismatch(value);
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return List.of("true", "false");
        }
    }

    /** One of some words. */
    record Choice(List<String> choices) implements ValueType<String> {
        @Override
        public String description() {
            return Spelling.either(choices);
        }

        @Override
        public String read(Value value, Context context) {
            // Quotes reach a word that a let has taken for its name.
            return Spelling.match(value instanceof Value.Text quoted ? quoted.content() : value.text(), choices)
                    .orElseThrow(() -> InputException.unknown(value, "choice", value.brief(), choices));
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return choices;
        }
    }

    /** An element. */
    record Symbol() implements ValueType<Element> {
        @Override
        public String description() {
            return "an element such as Si";
        }

        @Override
        public Element read(Value value, Context context) {
            return Element.named(value.text())
                    .orElseThrow(() -> InputException.unknown(value, "element", value.brief(), Element.symbols()));
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return Element.symbols();
        }
    }

    /** Words in quotes. */
    record Quoted() implements ValueType<String> {
        @Override
        public String description() {
            return "a text in double quotes";
        }

        @Override
        public String read(Value value, Context context) {
            if (value instanceof Value.Text text) {
                return text.content();
            }
            throw mismatch(value);
        }
    }

    /** A component. */
    record Plugged<T>(Kind<T> wanted) implements ValueType<T> {
        @Override
        public String description() {
            return "the name of " + Spelling.withArticle(wanted.noun());
        }

        @Override
        public T read(Value value, Context context) {
            return context.component(wanted, value);
        }

        @Override
        public Optional<Kind<?>> kind() {
            return Optional.of(wanted);
        }
    }
}
