package org.herring.lcao;

import java.util.List;
import java.util.stream.Stream;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;

/** A component whose description and parameters are fixed. */
public abstract class Declared<T> implements Component<T> {
    private final String description;
    private final List<Parameter<?>> parameters;

    protected Declared(String description, Parameter<?>... parameters) {
        this.description = description;
        this.parameters = List.of(parameters);
    }

    /** With some parameters that it shares with other components, and some of its own. */
    protected Declared(String description, List<Parameter<?>> shared, Parameter<?>... own) {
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
