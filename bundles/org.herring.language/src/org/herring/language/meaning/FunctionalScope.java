package org.herring.language.meaning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.component.Kind;
import org.herring.api.component.Value;
import org.herring.api.internal.Catalogue;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Diagnostic;

/**
 * The names inside one use of a declared functional. It stands for the component {@code formula}, with its settings.
 */
public final class FunctionalScope {
    /** The component that a declaration is a way of writing. */
    public static final String COMPONENT = "formula";

    private final FunctionalDeclaration declaration;
    private final Map<String, Setting> own = new LinkedHashMap<>();
    private final Map<String, Value> known;
    private final Set<String> underWay = new HashSet<>();
    private final Catalogue.Entry component;
    private final Set<String> variables;

    /** With the given values for some of its parameters. */
    FunctionalScope(FunctionalDeclaration declaration, Map<String, Value> given, Catalogue catalogue) {
        component = catalogue.find(Kind.FUNCTIONAL, COMPONENT).orElseThrow();
        variables =
                Set.copyOf(component.parameter("polarised").orElseThrow().type().words(Optional.empty()));
        this.declaration = declaration;
        known = new HashMap<>(given);
        for (Setting setting : Stream.concat(declaration.getParameters().stream(), declaration.getSettings().stream())
                .toList()) {
            String name = Evaluator.written(setting.getName());
            if (own.put(name, setting) != null || isVariable(name)) {
                throw new SemanticException(
                        setting,
                        Diagnostic.error(
                                SyntaxTree.span(setting, "name"),
                                "'" + name + "' has a meaning here already. Choose another name."));
            }
        }
    }

    /**
     * The value of a name in a formula, unless it is none of this scope's. A parameter's default may be a let of its
     * name.
     */
    Optional<Value> resolve(Reference reference, Function<Expression, Value> evaluate) {
        String name = reference.getName();
        if (isVariable(name)) {
            return Optional.of(new Value.Name(name));
        }
        if (!own.containsKey(name)
                || underWay.contains(name) && declaration.getParameters().contains(own.get(name))) {
            return Optional.empty();
        }
        if (underWay.contains(name)) {
            throw new SemanticException(reference, "'" + name + "' is defined by itself. Give it a value of its own.");
        }
        return Optional.of(valueOf(name, evaluate));
    }

    /** The component, with those of the declaration's names that are its settings. */
    Value.Block block(Function<Expression, Value> evaluate) {
        Map<String, Value> settings = new LinkedHashMap<>();
        for (String name : own.keySet()) {
            Value value = valueOf(name, evaluate);
            component.parameter(name).ifPresent(parameter -> settings.put(parameter.name(), value));
        }
        if (!settings.containsKey("energy")) {
            throw new SemanticException(
                    declaration, Settings.missing(declaration, "energy", "energy = -3/4 * (3/pi)^(1/3) * n^(4/3)"));
        }
        return new Value.Block(COMPONENT, settings);
    }

    private Value valueOf(String name, Function<Expression, Value> evaluate) {
        if (!known.containsKey(name)) {
            underWay.add(name);
            known.put(name, evaluate.apply(own.get(name).getValue()));
            underWay.remove(name);
        }
        return known.get(name);
    }

    private boolean isVariable(String name) {
        return variables.contains(name);
    }
}
