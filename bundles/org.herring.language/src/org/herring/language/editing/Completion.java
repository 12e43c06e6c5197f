package org.herring.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.language.meaning.Arithmetic;
import org.herring.language.meaning.Prototypes;
import org.herring.language.meaning.XtalFile;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Cursor;
import org.herring.language.text.Edit;
import org.herring.language.text.Lines;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** The words that fit at a caret. */
public final class Completion {
    private static final String CRYSTAL = """
            crystal ${Silicon} {
                lattice = ${fcc} { a = ${5.431} angstrom }
                atom ${Si} at (0, 0, 0)
                atom ${Si} at (1/4, 1/4, 1/4)
            }""";
    private static final String CALCULATION = """
            calculation ${Bands} for ${%s} {
                potential = selfconsistent { xc = ${pbe} }
                method = opw
                compute bands
                compute dos
            }""";

    private static final String FUNCTIONAL = """
            functional ${XAlpha} {
                parameter alpha = 0.7
                energy = ${-9/8 * alpha * (3/pi)^(1/3) * n^(4/3)}
            }""";

    private final XtalFile file;
    private final Span typed;
    private final Cursor cursor;
    private final CompletionContext expected;
    private final Set<String> keysSet;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completion(XtalFile file, List<Token> tokens, Span typed) {
        this.file = file;
        this.typed = typed;
        cursor = Cursor.before(tokens, typed.offset());
        expected = new CompletionContext(Catalogue.installed(), file, cursor.frame());
        Cursor rest = Cursor.before(tokens, typed.offset());
        Cursor.Frame here = rest.frame();
        tokens.stream().filter(token -> token.span().offset() >= typed.end()).forEach(rest::advance);
        keysSet = here.keys();
    }

    /** The completions of the word before an offset, or all that may begin there. */
    public static List<Proposal> at(XtalFile file, int offset) {
        List<Token> tokens = Token.all(file.text());
        Optional<Token> around = tokens.stream()
                .filter(token ->
                        token.span().offset() < offset && offset <= token.span().end())
                .findFirst();
        if (around.filter(token -> token.type() == Token.Type.COMMENT).isPresent()) {
            return List.of();
        }
        int start = around.filter(token -> token.type() == Token.Type.WORD || token.type() == Token.Type.KEYWORD)
                .map(token -> token.span().offset())
                .orElse(offset);
        Completion completion = new Completion(file, tokens, Span.between(start, offset));
        completion.propose();
        return completion.proposals;
    }

    private void propose() {
        int lastEnd = cursor.last().map(last -> last.span().end()).orElse(0);
        List<Token> statement = cursor.frame().statement();
        if (cursor.isAtStatementStart(Lines.start(file.text(), typed.offset()) > lastEnd)) {
            statements();
            return;
        }
        switch (cursor.frame().head() + " " + statement.size()) {
            case "atom 1" ->
                Element.all()
                        .forEach(element ->
                                add(element.symbol(), "Element " + element.atomicNumber(), element.symbol()));
            case "atom 2" -> add("at", "The position follows.", "at (${0}, ${0}, ${0})");
            case "converge 1" -> lets(value -> true);
            case "converge 2" -> add("over", "The values follow.", "over [${}]");
            case "calculation 2" -> add("for", "The crystal follows.", "for ");
            case "calculation 3" ->
                file.root()
                        .getCrystals()
                        .forEach(crystal -> add(crystal.getName(), "A crystal of this file.", crystal.getName()));
            case "crystal 2" -> add("from", "The name of a structure file follows.", "from \"${}\"");
            case "let 1", "let 2", "crystal 1", "calculation 1", "calculation 4" -> {
                // A new name, or a sign, follows.
            }
            default -> valuesOrUnits(lastEnd == typed.offset());
        }
    }

    private void statements() {
        Cursor.Frame frame = cursor.frame();
        if (frame.parent().isEmpty()) {
            add("crystal", "A lattice with its atoms.", CRYSTAL);
            add(
                    "calculation",
                    "A potential, a method and what to compute.",
                    CALCULATION.formatted(
                            file.crystals().keySet().stream().findFirst().orElse("Silicon")));
            add("functional", "An exchange-correlation functional from its formula.", FUNCTIONAL);
            add("let", "Names a value, so that --set and converge can change it.", "let ${a} = ${5.431 angstrom}");
        }
        expected.ownSettings().stream()
                .filter(key -> !keysSet.contains(key.name()))
                .forEach(key -> add(key.name(), "For example: " + key.example(), key.name() + " = "));
        if (frame.isBodyOf("functional")) {
            add("parameter", "A number that each use may set.", "parameter ${name} = ${1}");
        } else {
            expected.functional().stream()
                    .flatMap(functional -> functional.getParameters().stream())
                    .map(Setting::getName)
                    .forEach(name -> add(name, "A parameter of this functional.", name + " = "));
        }
        if (frame.isBodyOf("crystal")
                && expected.component()
                        .flatMap(entry -> entry.parameter("lattice"))
                        .isPresent()) {
            add("atom", "An atom, at fractions of the lattice vectors.", "atom ${Si} at (${0}, ${0}, ${0})");
        }
        if (frame.isBodyOf("calculation")) {
            add("compute", "Something to find from the bands.", "compute ");
            add("converge", "Repeats the calculation for each value of a let.", "converge ");
        } else if (expected.component().isPresent()) {
            expected.component().get().component().parameters().stream()
                    .filter(parameter -> !keysSet.contains(parameter.name().toLowerCase(Locale.ROOT)))
                    .forEach(parameter -> add(parameter.name(), Descriptions.of(parameter), parameter.name() + " = "));
        } else if (frame.parent().isPresent()
                && expected.type().filter(type -> type.kind().isEmpty()).isPresent()) {
            expected.crystal()
                    .ifPresent(crystal -> crystal.elements()
                            .forEach(element -> add(
                                    element.symbol(),
                                    "An element of " + crystal.name() + ".",
                                    element.symbol() + " = ")));
        }
    }

    private void valuesOrUnits(boolean needsSpace) {
        Optional<ValueType<?>> type = expected.type();
        if (cursor.last().filter(Token::endsValue).isPresent()) {
            if (cursor.frame().head().equals("atom")
                    && cursor.frame().statement().stream().noneMatch(token -> token.is("moment"))) {
                add(
                        "moment",
                        "The spin moment to start from, in Bohr magnetons.",
                        (needsSpace ? " " : "") + "moment ${2}");
            }
            boolean takesUnit = cursor.last()
                    .filter(last -> last.type() == Token.Type.NUMBER || last.is(")", "]"))
                    .isPresent();
            type.map(ValueType::units).orElse(Unit.named()).stream()
                    .filter(unit -> takesUnit)
                    .forEach(unit -> add(
                            unit.symbol(),
                            "A unit of " + unit.dimension().description().replaceFirst("an? ", "") + ".",
                            (needsSpace ? " " : "") + unit.symbol()));
            return;
        }
        type.ifPresent(known -> known.words(expected.crystal().map(crystal -> new BrillouinZone(crystal.lattice())))
                .forEach(word -> add(word, "Here stands " + known.description() + ".", word)));
        lets(value -> type.map(known -> fits(value, known)).orElse(true));
        expected.functional().stream()
                .flatMap(functional ->
                        Stream.concat(functional.getParameters().stream(), functional.getSettings().stream()))
                .map(Setting::getName)
                .filter(name -> !cursor.frame().head().equalsIgnoreCase(name))
                .forEach(name -> add(name, "A name of this functional.", name));
        file.root().getFunctionals().stream()
                .filter(any -> expected.kinds().contains(Kind.FUNCTIONAL))
                .forEach(functional -> add(functional.getName(), "A functional of this file.", functional.getName()));
        expected.components().forEach(entry -> add(entry.name(), Descriptions.of(entry), withRequiredSettings(entry)));
        if (typed.length() > 0 && type.map(ValueType::takesArithmetic).orElse(true)) {
            Arithmetic.FUNCTIONS.forEach(name -> add(name, "A function.", name + "(${})"));
            add("pi", "3.14159...", "pi");
        }
    }

    /** Any number may be a part of an expression, so only components and words are told apart. */
    private boolean fits(Value value, ValueType<?> type) {
        boolean isWord = value instanceof Value.Block || value instanceof Value.Name;
        return type.kind().isEmpty() && !(type instanceof Prototypes)
                ? !(value instanceof Value.Block block)
                        || block.name().isEmpty()
                        || type.words(Optional.empty()).contains(block.name())
                : isWord
                        && expected.componentNamed(value instanceof Value.Block block ? block.name() : value.text())
                                .isPresent();
    }

    private void lets(Predicate<Value> test) {
        for (Let let : file.root().getLets()) {
            file.valueOf(let.getValue())
                    .filter(test)
                    .ifPresent(value -> add(let.getName(), let.getName() + " = " + value.text(), let.getName()));
        }
    }

    private static String withRequiredSettings(Catalogue.Entry entry) {
        List<String> required = entry.component().parameters().stream()
                .filter(Parameter::isRequired)
                .map(parameter -> parameter.name() + " = ${}")
                .toList();
        return entry.name() + (required.isEmpty() ? "" : " { " + String.join(", ", required) + " }");
    }

    private void add(String label, String description, String text) {
        if (label != null
                && label.regionMatches(
                        true, label.startsWith("\"") ? 1 : 0, typed.of(file.text()), 0, typed.length())) {
            proposals.add(new Proposal(label, description, new Edit(typed, text)));
        }
    }
}
