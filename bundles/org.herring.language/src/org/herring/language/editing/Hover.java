package org.herring.language.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.herring.api.component.Value;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.XtalFile;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Braces;
import org.herring.language.syntax.Brackets;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Reference;
import org.herring.language.text.Cursor;
import org.herring.language.text.Token;

/** What there is to say about the word under the mouse. */
public final class Hover {
    private Hover() {}

    /** The meaning of a setting or a component, the size of a crystal, or the value of an expression. */
    public static Optional<String> at(XtalFile file, int offset) {
        List<Token> tokens = Token.all(file.text());
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).span().offset() <= offset
                        && offset < tokens.get(i).span().end()
                        && tokens.get(i).type() != Token.Type.COMMENT)
                .boxed()
                .findFirst()
                .flatMap(i -> {
                    Token token = tokens.get(i);
                    CompletionContext expected = new CompletionContext(
                            Catalogue.installed(),
                            file,
                            Cursor.before(tokens, token.span().offset()).frame());
                    boolean isKey = i + 1 < tokens.size() && tokens.get(i + 1).is("=");
                    Optional<String> meaning = isKey
                            ? expected.component()
                                    .flatMap(entry -> entry.parameter(token.text()))
                                    .map(Descriptions::of)
                            : crystal(file, token)
                                    .or(() -> expected.componentNamed(token.text())
                                            .map(Descriptions::of));
                    return meaning.or(() -> value(file, offset, isKey));
                });
    }

    private static Optional<String> crystal(XtalFile file, Token token) {
        return Symbol.at(file, token.span().offset())
                .filter(symbol -> file.crystals().containsKey(symbol.name()))
                .map(symbol -> {
                    Crystal crystal = file.crystals().get(symbol.name());
                    String folder = file.structuresIn(symbol.name())
                            .map(count ->
                                    "Structures in the folder: " + count + ". The first is " + crystal.name() + ".\n")
                            .orElse("");
                    double shortest = crystal.nearestNeighbours().stream()
                            .mapToDouble(Crystal.Neighbour::distanceBohr)
                            .min()
                            .orElseThrow();
                    return folder + "Atoms in the cell: " + crystal.atoms().size() + ".\nVolume: "
                            + Decimals.fixed(
                                    3,
                                    Unit.ANGSTROM
                                            .power(3)
                                            .fromAtomic(crystal.lattice().volume()))
                            + " angstrom^3.\nShortest distance: "
                            + Decimals.fixed(4, Unit.ANGSTROM.fromAtomic(shortest)) + " angstrom.";
                });
    }

    /** That of a name under the mouse, or else of the whole expression around it. */
    private static Optional<String> value(XtalFile file, int offset, boolean isKey) {
        List<EObject> around = EcoreUtil2.eAllContentsAsList(file.root()).stream()
                .filter(node -> SyntaxTree.span(node).touches(offset))
                .toList();
        if (around.isEmpty()) {
            return Optional.empty();
        }
        EObject node = around.getLast();
        while (!(node instanceof Reference)
                && node.eContainer() instanceof Expression outer
                && !(outer instanceof Braces || outer instanceof Brackets)) {
            node = outer;
        }
        Expression expression = isKey && node instanceof Let let
                ? let.getValue()
                : node instanceof Expression own && !isKey ? own : null;
        return file.valueOf(expression).map(value -> value.text() + inOtherUnits(value));
    }

    private static String inOtherUnits(Value value) {
        return value instanceof Value.Quantity quantity
                ? Stream.of(Unit.ANGSTROM, Unit.BOHR, Unit.ELECTRONVOLT, Unit.RYDBERG, Unit.HARTREE, Unit.DEGREE)
                        .filter(unit -> unit.dimension().equals(quantity.dimension()) && !unit.equals(quantity.unit()))
                        .map(unit -> " = " + Decimals.significant(7, quantity.in(unit)) + " " + unit.symbol())
                        .collect(Collectors.joining())
                : "";
    }
}
