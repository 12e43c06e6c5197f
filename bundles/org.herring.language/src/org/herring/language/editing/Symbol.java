package org.herring.language.editing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.herring.language.meaning.XtalFile;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Braces;
import org.herring.language.syntax.Converge;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Reference;
import org.herring.language.syntax.Root;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** A {@code let}, a crystal or a functional, with every place of its name; the first is its declaration. */
public record Symbol(String name, List<Span> places) {
    /** The symbol whose name is at a caret. */
    public static Optional<Symbol> at(XtalFile file, int offset) {
        return all(file.root())
                .filter(symbol -> symbol.places.stream().anyMatch(place -> place.touches(offset)))
                .findFirst();
    }

    public Span declaration() {
        return places.getFirst();
    }

    /**
     * The edits that give it another name. There are none if that is no name, if the file has another use for it, or if
     * a syntax error may hide some places.
     */
    public Optional<List<Edit>> renaming(XtalFile file, String newName) {
        List<Token> tokens = Token.all(newName);
        if (tokens.size() != 1
                || tokens.getFirst().type() != Token.Type.WORD
                || !tokens.getFirst().text().equals(newName)) {
            return Optional.empty();
        }
        List<Edit> edits =
                places.stream().map(place -> new Edit(place, newName)).toList();
        SyntaxTree renamed = SyntaxTree.of(Edit.apply(file.text(), edits));
        List<Symbol> namesakes = all(renamed.root())
                .filter(symbol -> symbol.name.equals(newName))
                .toList();
        return renamed.error().isEmpty()
                        && namesakes.size() == 1
                        && namesakes.getFirst().places.size() == places.size()
                ? Optional.of(edits)
                : Optional.empty();
    }

    /** The edit that gives a {@code let} another value, if the file has that {@code let}. */
    public static Optional<Edit> assignment(XtalFile file, String name, String value) {
        return file.root().getLets().stream()
                .filter(let -> name.equals(let.getName()) && let.getValue() != null)
                .findFirst()
                .map(let -> new Edit(SyntaxTree.span(let, "value"), value));
    }

    private static Stream<Symbol> all(Root root) {
        List<EObject> nodes = EcoreUtil2.eAllContentsAsList(root);
        Stream<Symbol> lets = root.getLets().stream()
                .filter(let -> let.getName() != null)
                .map(let -> uses(let, let.getName(), nodes));
        Stream<Symbol> crystals = root.getCrystals().stream()
                .filter(crystal -> crystal.getName() != null)
                .map(crystal -> new Symbol(
                        crystal.getName(),
                        Stream.concat(
                                        Stream.of(SyntaxTree.span(crystal, "name")),
                                        root.getCalculations().stream()
                                                .filter(calculation ->
                                                        crystal.getName().equalsIgnoreCase(calculation.getCrystal()))
                                                .map(calculation -> SyntaxTree.span(calculation, "crystal")))
                                .toList()));
        Stream<Symbol> functionals = root.getFunctionals().stream()
                .filter(functional -> functional.getName() != null)
                .map(functional -> uses(functional, functional.getName(), nodes));
        return Stream.of(lets, crystals, functionals).flatMap(symbols -> symbols);
    }

    private static Symbol uses(EObject declaration, String name, List<EObject> nodes) {
        return new Symbol(
                name,
                Stream.concat(
                                Stream.of(declaration),
                                nodes.stream().filter(node -> name.equals(usedName(node)) && !isLocal(node, name)))
                        .map(node -> SyntaxTree.span(node, "name"))
                        .toList());
    }

    /** Inside a functional its own names hide the file's, but a parameter's default may be the let of its name. */
    private static boolean isLocal(EObject node, String name) {
        FunctionalDeclaration functional = EcoreUtil2.getContainerOfType(node, FunctionalDeclaration.class);
        return functional != null
                && functional.eContents().stream()
                        .anyMatch(member ->
                                name.equals(((Setting) member).getName()) && !EcoreUtil.isAncestor(member, node));
    }

    /** In "let opw = opw { ... }" the second word is the component. */
    private static String usedName(EObject node) {
        return switch (node) {
            case Reference reference -> reference.getName();
            case Converge study -> study.getName();
            case Braces block
            when !(block.eContainer() instanceof Let let && Objects.equals(let.getName(), block.getName())) ->
                block.getName();
            default -> "";
        };
    }
}
