package org.herring.api.component;

import java.util.List;
import java.util.stream.Stream;

/** A component whose description and parameters are fixed. */
public abstract class AbstractComponent<T> implements Component<T> {
    private final String description;
    private final List<Parameter<?>> parameters;

    /** With one sentence that says what it is. */
    protected AbstractComponent(String description, Parameter<?>... parameters) {
        this.description = description;
        this.parameters = List.of(parameters);
    }

    /** With some parameters that it shares with other components, and some of its own. */
    protected AbstractComponent(String description, List<Parameter<?>> shared, Parameter<?>... own) {
        this(description, Stream.concat(shared.stream(), Stream.of(own)).toArray(Parameter<?>[]::new));
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
