package org.herring.language.editing;

import org.herring.api.component.Parameter;
import org.herring.api.internal.Catalogue;

/** Components and parameters in words, from their declarations. */
public final class Descriptions {
    private Descriptions() {}

    /** The meaning, the range and the default, each on a line. */
    public static String of(Parameter<?> parameter) {
        return parameter.description() + "\nValue: " + parameter.type().description() + ".\n" + whenLeftOut(parameter);
    }

    public static String of(Catalogue.Entry entry) {
        return entry.component().description()
                + (entry.parameterNames().isEmpty()
                        ? ""
                        : "\nSettings: " + String.join(", ", entry.parameterNames()) + ".");
    }

    public static String whenLeftOut(Parameter<?> parameter) {
        return parameter
                .defaultValue()
                .map(value -> "Default: " + value.text() + ".")
                .or(() -> parameter.automaticRule().map(rule -> "If left out: " + rule + "."))
                .orElse("Required.");
    }
}
