package org.herring.api.component;

import java.util.Optional;

/**
 * A setting of a component. It is required, has a default, or is automatic: chosen by a rule when left out.
 *
 * @param <T> the Java type of its value
 */
public final class Parameter<T> {
    private final String name;
    private final ValueType<T> type;
    private final String description;
    private final Optional<Value> defaultValue;
    private final Optional<String> automaticRule;

    private Parameter(
            String name,
            ValueType<T> type,
            String description,
            Optional<Value> defaultValue,
            Optional<String> automaticRule) {
        this.name = name;
        this.type = type;
        this.description = description;
        this.defaultValue = defaultValue;
        this.automaticRule = automaticRule;
    }

    /** A required parameter, described in one sentence. */
    public static <T> Parameter<T> of(String name, ValueType<T> type, String description) {
        return new Parameter<>(name, type, description, Optional.empty(), Optional.empty());
    }

    /** This parameter with a default. */
    public Parameter<T> withDefault(Value value) {
        return new Parameter<>(name, type, description, Optional.of(value), Optional.empty());
    }

    /** This parameter as an automatic one; the rule is a phrase such as "9 over the smallest radius". */
    public Parameter<T> automatic(String rule) {
        return new Parameter<>(name, type, description, Optional.empty(), Optional.of(rule));
    }

    /** The key in input files. */
    public String name() {
        return name;
    }

    /** The values that it takes. */
    public ValueType<T> type() {
        return type;
    }

    /** One sentence, for hover and the reference page. */
    public String description() {
        return description;
    }

    /** The value that stands in if it is left out. */
    public Optional<Value> defaultValue() {
        return defaultValue;
    }

    /** How the component chooses, if it is left out and has no default. */
    public Optional<String> automaticRule() {
        return automaticRule;
    }

    /** Whether leaving it out is an error. */
    public boolean isRequired() {
        return defaultValue.isEmpty() && automaticRule.isEmpty();
    }
}
