package org.herring.language.editing;

import java.util.List;
import java.util.Optional;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.CrystalSettings;
import org.herring.language.meaning.FunctionalScope;
import org.herring.language.meaning.Prototypes;
import org.herring.language.meaning.Settings;
import org.herring.language.meaning.XtalFile;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.text.Cursor;
import org.herring.language.text.Token;

/** What belongs inside a pair of brackets, by the declarations of the components around it. */
record CompletionContext(Catalogue catalogue, XtalFile file, Cursor.Frame frame) {
    /** The component whose settings these braces hold. */
    Optional<Catalogue.Entry> component() {
        if (frame.parent().isEmpty()
                || !frame.holdsStatements()
                || !ownSettings().isEmpty()) {
            return Optional.empty();
        }
        if (frame.isBodyOf("crystal")) {
            List<Token> head = frame.parent().get().statement();
            return Optional.of(
                    CrystalSettings.declared(head.size() > 2 && head.get(2).is("from")));
        }
        if (frame.isBodyOf("functional")) {
            return catalogue.find(Kind.FUNCTIONAL, FunctionalScope.COMPONENT);
        }
        List<Token> outer = frame.parent().get().statement();
        return outer().type()
                .flatMap(ValueType::group)
                .map(group -> new Catalogue.Entry("", group, null))
                .or(() -> outer.size() < 2
                        ? Optional.empty()
                        : outer().componentNamed(outer.get(outer.size() - 2).text()));
    }

    /** The component that a word would name as a value here; in a {@code let} it may be of any kind. */
    Optional<Catalogue.Entry> componentNamed(String word) {
        if (file.root().getFunctionals().stream().anyMatch(functional -> word.equals(functional.getName()))) {
            return Optional.empty();
        }
        String name = file.valueOf(word)
                .map(value -> value instanceof Value.Block block ? block.name() : value.text())
                .orElse(word);
        return components().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The components that a value here may name. */
    List<Catalogue.Entry> components() {
        return type().filter(Prototypes.class::isInstance).isPresent()
                ? Prototypes.entries()
                : kinds().stream()
                        .flatMap(kind -> catalogue.all(kind).values().stream())
                        .toList();
    }

    /** The kinds of component that a value here may name. */
    List<Kind<?>> kinds() {
        return type().<List<Kind<?>>>map(
                        type -> type.kind().<List<Kind<?>>>map(List::of).orElse(List.of()))
                .orElse(Kind.all());
    }

    /** The settings of the calculation whose body this is. */
    List<Settings.Key> ownSettings() {
        return frame.isBodyOf("calculation") ? Settings.OF_CALCULATION : List.of();
    }

    /** The type of the value that is being written; empty where any will do. */
    Optional<ValueType<?>> type() {
        if (frame.parent().isEmpty()) {
            return frame.statement().size() > 1 && frame.head().equals("let")
                    ? typeOfUse(frame.statement().get(1).text())
                    : Optional.empty();
        }
        if (frame.isBodyOf("crystal") && frame.head().equals("atom")) {
            return Optional.of(
                    frame.statement().stream().anyMatch(token -> token.is("moment"))
                            ? Types.quantity(-100, 100, Unit.NONE)
                            : Types.vector(Dimension.LENGTH));
        }
        if (!ownSettings().isEmpty()) {
            return switch (frame.head()) {
                case "compute" -> Optional.of(Types.component(Kind.ANALYSIS));

                case "converge" ->
                    frame.statement().size() > 1
                            ? typeOfUse(frame.statement().get(1).text())
                            : Optional.empty();
                default ->
                    ownSettings().stream()
                            .filter(key -> key.name().equals(frame.head()))
                            .findFirst()
                            .map(key -> Types.component(key.kind()));
            };
        }
        Optional<Catalogue.Entry> component = component();
        String key = frame.isBodyOf("functional")
                        && component
                                .flatMap(entry -> entry.parameter(frame.head()))
                                .isEmpty()
                ? "energy"
                : frame.head();
        return component.isPresent() ? component.get().parameter(key).map(Parameter::type) : outer().type();
    }

    /** The crystal of the calculation around this place, or else the file's first. */
    Optional<Crystal> crystal() {
        if (frame.parent().isPresent()) {
            return outer().crystal();
        }
        Optional<String> name =
                frame.head().equals("calculation") && frame.statement().size() > 3
                        ? Spelling.match(
                                frame.statement().get(3).text(), file.crystals().keySet())
                        : file.crystals().keySet().stream().findFirst();
        return name.map(file.crystals()::get);
    }

    /** The declared functional whose body, or whose parameters in braces, this place is in. */
    Optional<FunctionalDeclaration> functional() {
        return frame.parent().flatMap(parent -> {
            List<Token> outer = parent.statement();
            String name = frame.holdsStatements() && outer.size() > 1
                    ? outer.get(outer.size() - 2).text()
                    : "";
            return file.root().getFunctionals().stream()
                    .filter(functional -> name.equals(functional.getName()))
                    .findFirst()
                    .or(outer()::functional);
        });
    }

    private CompletionContext outer() {
        return new CompletionContext(catalogue, file, frame.parent().orElseThrow());
    }

    /** A {@code let} has the type of the first setting that is given its name. */
    private Optional<ValueType<?>> typeOfUse(String name) {
        Cursor cursor = new Cursor();
        for (Token token : Token.all(file.text())) {
            if (token.text().equals(name)
                    && cursor.last().filter(last -> last.is("=")).isPresent()
                    && isInDeclaration(cursor.frame())) {
                return new CompletionContext(catalogue, file, cursor.frame()).type();
            }
            cursor.advance(token);
        }
        return Optional.empty();
    }

    private static boolean isInDeclaration(Cursor.Frame frame) {
        return !frame.head().equals("converge")
                && (frame.isBodyOf("crystal")
                        || frame.isBodyOf("calculation")
                        || frame.parent()
                                .map(CompletionContext::isInDeclaration)
                                .orElse(false));
    }
}
