package org.herring.language.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.InputException;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Finding;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Unit;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Braces;
import org.herring.language.syntax.Brackets;
import org.herring.language.syntax.Call;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.syntax.Literal;
import org.herring.language.syntax.Measure;
import org.herring.language.syntax.Negation;
import org.herring.language.syntax.Operation;
import org.herring.language.syntax.Parentheses;
import org.herring.language.syntax.Quoted;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** Gives expressions their values, with each {@code let} worked out once, in whatever order they are written. */
final class Evaluator {
    private static final int LONGEST_CHAIN = 200;
    private static final int MOST_ITEMS = 100_000;
    private static final int DEEPEST_VALUE = 250;
    private static final int DEEPEST_EVALUATION = 500;

    /** Setting up a declared functional takes as much time and stack as this many plain steps. */
    private static final int WEIGHT_OF_FUNCTIONAL = 20;

    /** The values in a value, counting one that is shared each time, and the levels that they lie in. */
    private record Bulk(int items, int depth) {
        static final Bulk SINGLE = new Bulk(1, 1);
    }

    private final Declarations declarations;
    private final Problems problems;
    private final Map<String, Value> known;
    private final Map<String, Value> fixed;
    private final Set<String> used = new HashSet<>();
    private final Set<String> faulty = new HashSet<>();
    private final SequencedSet<String> underWay = new LinkedHashSet<>();
    private final Map<Value, Bulk> bulks = new IdentityHashMap<>();
    private final Catalogue catalogue = Catalogue.installed();
    private int depth;
    private Optional<FunctionalScope> scope = Optional.empty();

    /** An evaluator in which some {@code let}s have the given values instead of their own. */
    Evaluator(Declarations declarations, Problems problems, Map<String, Value> fixed) {
        this.declarations = declarations;
        this.problems = problems;
        this.fixed = fixed;
        known = new HashMap<>(fixed);
    }

    /** Whether any expression so far has needed this {@code let}. */
    boolean hasUsed(String name) {
        return used.contains(name);
    }

    /** The crystal of a declaration. It is read once for the file, and again only if a study changes its lets. */
    Crystal crystal(CrystalDeclaration declaration, Function<Evaluator, Crystal> read) {
        if (!declarations.readings().containsKey(declaration)) {
            Evaluator fresh = new Evaluator(declarations, problems, Map.of());
            Optional<Crystal> crystal = problems.attempt(() -> read.apply(fresh));
            declarations.readings().put(declaration, new Declarations.Reading(crystal, fresh.used));
        }
        Declarations.Reading reading = declarations.readings().get(declaration);
        if (fixed.keySet().stream().anyMatch(reading.lets()::contains)) {
            return read.apply(this);
        }
        problems.spend(reading.lets().size(), declaration);
        used.addAll(reading.lets());
        return reading.crystal().orElseThrow(SemanticException::reported);
    }

    Value evaluate(Expression expression) {
        if (expression == null) {
            throw SemanticException.reported();
        }
        try {
            if (++depth > DEEPEST_EVALUATION) {
                throw new SemanticException(
                        expression,
                        "With the names that it waits for, this is nested more than " + DEEPEST_EVALUATION
                                + " deep. Use fewer steps.");
            }
            Value value = valueOf(expression);
            checkBulk(value, expression);
            problems.place(value, expression);
            return value;
        } catch (InputException e) {
            if (e.culprit() instanceof Value.Name) {
                problems.add(Finding.of(e), expression);
                throw SemanticException.reported();
            }
            throw new SemanticException(expression, e.getMessage());
        } finally {
            depth--;
        }
    }

    /** Counts the work of going through a value, which takes less for each item than making it. */
    void walk(Value value, EObject node) {
        problems.spend(bulk(value).items() / 10, node);
    }

    private Value valueOf(Expression expression) {
        return switch (expression) {
            case Literal literal -> number(literal.getDigits());
            case Quoted quoted ->
                new Value.Text(
                        written(quoted.getText()).substring(1, quoted.getText().length() - 1));
            case Reference reference -> named(reference);
            case Call call -> call(call);
            case Negation negation -> Arithmetic.apply("*", evaluate(negation.getOperand()), Value.Quantity.of(-1));
            case Measure measure -> Arithmetic.measure(evaluate(measure.getOperand()), unit(measure));
            case Operation operation -> operation(operation);
            case Parentheses parentheses -> parentheses(parentheses);
            case Brackets list -> new Value.Sequence(valuesOf(list.getItems()));
            case Braces block -> block(block);
            default -> throw SemanticException.reported();
        };
    }

    /** A stream would take several times the stack. */
    private List<Value> valuesOf(List<Expression> expressions) {
        List<Value> values = new ArrayList<>();
        for (Expression expression : expressions) {
            values.add(evaluate(expression));
        }
        return values;
    }

    private void checkBulk(Value value, Expression expression) {
        Bulk bulk = bulk(value);
        if (bulk.items() > MOST_ITEMS) {
            throw new SemanticException(
                    expression, "This holds more than " + MOST_ITEMS + " values, which is the limit. Use fewer.");
        }
        if (bulk.depth() > DEEPEST_VALUE) {
            throw new SemanticException(
                    expression,
                    "Written out in full, this is nested more than " + DEEPEST_VALUE + " deep. Use fewer steps.");
        }
        boolean isMadeItemByItem = value instanceof Value.Sequence
                && (expression instanceof Operation || expression instanceof Measure || expression instanceof Negation);
        problems.spend(isMadeItemByItem ? bulk.items() : 1, expression);
        if (value instanceof Value.Block) {
            walk(value, expression);
        }
    }

    Value let(String name, EObject use) {
        used.add(name);
        if (faulty.contains(name)) {
            throw SemanticException.reported();
        }
        if (!known.containsKey(name)) {
            if (!underWay.add(name)) {
                throw new SemanticException(
                        use,
                        "'" + name + "' is defined by itself: "
                                + underWay.stream()
                                        .dropWhile(each -> !each.equals(name))
                                        .collect(Collectors.joining(" needs "))
                                + " needs " + name + ". Give one of them a value of its own.");
            }
            try {
                if (underWay.size() > LONGEST_CHAIN) {
                    throw new SemanticException(
                            use, "More than " + LONGEST_CHAIN + " lets wait for each other here. Use fewer steps.");
                }
                known.put(
                        name,
                        within(
                                Optional.empty(),
                                () -> evaluate(declarations.lets().get(name).getValue())));
            } catch (SemanticException mistake) {
                faulty.add(name);
                throw mistake;
            } finally {
                underWay.remove(name);
            }
        }
        return known.get(name);
    }

    /** A declared functional, with some of its parameters set. A study may set one that no let stands for. */
    Value functional(FunctionalDeclaration declaration, List<Setting> settings, EObject use) {
        List<String> parameters = declaration.getParameters().stream()
                .map(parameter -> written(parameter.getName()))
                .toList();
        Map<String, Value> given = new HashMap<>();
        for (Setting setting : settings) {
            String name = Spelling.match(written(setting.getName()), parameters)
                    .orElseThrow(() -> new SemanticException(
                            setting,
                            Diagnostic.unknown(
                                    SyntaxTree.span(setting, "name"),
                                    declaration.getName() + " parameter",
                                    setting.getName(),
                                    parameters)));
            given.put(name, evaluate(setting.getValue()));
        }
        parameters.stream()
                .filter(name -> !declarations.lets().containsKey(name))
                .forEach(name -> {
                    used.add(name);
                    Optional.ofNullable(fixed.get(name)).ifPresent(value -> given.put(name, value));
                });
        if (!underWay.add(declaration.getName() + " {}")) {
            throw new SemanticException(use, declaration.getName() + " is defined by itself. Write its formula out.");
        }
        try {
            depth += WEIGHT_OF_FUNCTIONAL;
            problems.spend(WEIGHT_OF_FUNCTIONAL, use);
            FunctionalScope inside = new FunctionalScope(declaration, given, catalogue);
            return within(Optional.of(inside), () -> inside.block(this::evaluate));
        } finally {
            depth -= WEIGHT_OF_FUNCTIONAL;
            underWay.remove(declaration.getName() + " {}");
        }
    }

    private Value within(Optional<FunctionalScope> inner, Supplier<Value> step) {
        Optional<FunctionalScope> outer = scope;
        scope = inner;
        try {
            return step.get();
        } finally {
            scope = outer;
        }
    }

    private static Value number(String digits) {
        boolean electronvolts = digits.toLowerCase(Locale.ROOT).endsWith("ev");
        return Arithmetic.finite(
                Double.parseDouble(digits.substring(0, digits.length() - (electronvolts ? 2 : 0))),
                electronvolts ? Unit.ELECTRONVOLT : Unit.NONE);
    }

    private Value named(Reference reference) {
        String name = written(reference.getName());
        Optional<Value> local = scope.flatMap(own -> own.resolve(reference, this::evaluate));
        if (local.isPresent()) {
            return local.get();
        }
        if (declarations.lets().containsKey(name)) {
            return let(name, reference);
        }
        if (declarations.functionals().containsKey(name)) {
            return functional(declarations.functionals().get(name), List.of(), reference);
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "true", "false" -> new Value.Flag(Boolean.parseBoolean(name));
            case "pi", "π" -> Value.Quantity.of(Math.PI);
            default ->
                Unit.named(name).<Value>map(unit -> new Value.Quantity(1, unit)).orElseGet(() -> new Value.Name(name));
        };
    }

    private Value call(Call call) {
        String name = Spelling.match(written(call.getName()), Arithmetic.FUNCTIONS)
                .orElseThrow(() -> new SemanticException(
                        call,
                        Diagnostic.unknown(
                                SyntaxTree.span(call, "name"), "function", call.getName(), Arithmetic.FUNCTIONS)));
        return Arithmetic.function(name, evaluate(call.getArgument()));
    }

    private Value operation(Operation operation) {
        Value left = evaluate(operation.getLeft());
        if (operation.getOperator().equals("/")
                && operation.getRight() instanceof Measure measure
                && left instanceof Value.Quantity plain
                && plain.unit().equals(Unit.NONE)) {
            // People write 1/2 bohr for half a bohr.
            return Arithmetic.measure(Arithmetic.apply("/", left, evaluate(measure.getOperand())), unit(measure));
        }
        return Arithmetic.apply(operation.getOperator(), left, evaluate(operation.getRight()));
    }

    private Unit unit(Measure measure) {
        String name = measure.getUnit();
        Span span = SyntaxTree.span(measure, "unit");
        Unit unit = Unit.afterNumber(name)
                .orElseThrow(() -> new SemanticException(
                        measure,
                        declarations.lets().containsKey(name)
                                ? Diagnostic.error(
                                        span,
                                        "'" + name + "' is not a unit. To multiply, write * " + name + ".",
                                        Fix.replacement(span, "* " + name))
                                : Diagnostic.unknown(
                                        span,
                                        "unit",
                                        name,
                                        Unit.named().stream().map(Unit::symbol).toList())));
        String exponent = Objects.toString(measure.getExponent(), "1").replaceAll("\\s", "");
        if (!exponent.matches("-?\\d")) {
            throw new SemanticException(measure, "The power of a unit is a whole number of one digit, as in bohr^-1.");
        }
        return unit.power(Integer.parseInt(exponent));
    }

    private Value parentheses(Parentheses parentheses) {
        List<Value> items = valuesOf(parentheses.getItems());
        if (items.size() != 1 && items.size() != 3) {
            throw new SemanticException(
                    parentheses,
                    "A vector has three components, and this has " + items.size() + ". "
                            + (items.size() > 3
                                    ? "If one has a decimal comma, write a point; a list goes in [ ]."
                                    : "Add the missing one."));
        }
        return items.size() == 1 ? items.getFirst() : Arithmetic.vector(items);
    }

    /** If a {@code let} names a component, braces after that name add settings to it. */
    private Value block(Braces block) {
        String name = Objects.toString(block.getName(), "");
        if (declarations.functionals().containsKey(name)) {
            return functional(declarations.functionals().get(name), block.getSettings(), block);
        }
        Value base = declarations.lets().containsKey(name) && !underWay.contains(name)
                ? let(name, block)
                : new Value.Name(name);
        Map<String, Value> entries =
                new LinkedHashMap<>(base instanceof Value.Block inherited ? inherited.entries() : Map.of());
        Set<String> keys = new HashSet<>();
        for (Setting setting : block.getSettings()) {
            if (!keys.add(written(setting.getName()))) {
                throw new SemanticException(
                        setting,
                        Diagnostic.error(
                                SyntaxTree.span(setting, "name"),
                                "'" + setting.getName() + "' is set twice. Remove one."));
            }
            entries.put(setting.getName(), evaluate(setting.getValue()));
        }
        return new Value.Block(
                base instanceof Value.Block inherited
                        ? inherited.name()
                        : base instanceof Value.Name ? base.text() : name,
                entries);
    }

    private Bulk bulk(Value value) {
        Collection<Value> parts = value instanceof Value.Sequence list
                ? list.items()
                : value instanceof Value.Block block
                        ? block.entries().values()
                        : value instanceof Value.Symbolic node ? node.operands() : List.of();
        if (!parts.isEmpty() && !bulks.containsKey(value)) {
            long items = 1;
            int deepest = 0;
            for (Value part : parts) {
                items += bulk(part).items();
                deepest = Math.max(deepest, bulk(part).depth());
            }
            bulks.put(value, new Bulk((int) Math.min(items, MOST_ITEMS + 1), deepest + 1));
        }
        return bulks.getOrDefault(value, Bulk.SINGLE);
    }

    /** A name, which a syntax error may have left out of the tree. */
    static String written(String name) {
        if (name == null) {
            throw SemanticException.reported();
        }
        return name;
    }
}
