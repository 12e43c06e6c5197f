package org.herring.language.parsing;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.herring.language.XtalStandaloneSetup;
import org.herring.language.syntax.Root;
import org.herring.language.syntax.SyntaxFactory;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** A text's syntax tree, which has gaps if there is an error. Only the first is kept: later ones are its echoes. */
public record Parsed(Root root, Optional<Diagnostic> error) {
    private static final int DEEPEST_NESTING = 50;
    private static final int MOST_OPERATORS = 200;
    private static final Injector INJECTOR;

    static {
        // Xtext logs each syntax error through log4j, which would complain on standard error that nobody listens.
        Logger.getRootLogger().setLevel(Level.OFF);
        INJECTOR = new XtalStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    public static Parsed of(String text) {
        List<Token> tokens = Token.all(text);
        Optional<Diagnostic> excess = excess(tokens);
        if (excess.isPresent()) {
            return new Parsed(SyntaxFactory.eINSTANCE.createRoot(), excess);
        }
        IParseResult result = INJECTOR.getInstance(IParser.class).parse(new StringReader(Token.plain(text)));
        Root root = result.getRootASTElement() instanceof Root found ? found : SyntaxFactory.eINSTANCE.createRoot();
        return new Parsed(
                root,
                StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
                        .map(Parsed::offsetOfError)
                        .min(Integer::compare)
                        .map(offset -> new SyntaxMistake(tokens, offset).diagnostic()));
    }

    /** Where a node of the tree is written. */
    public static Span span(EObject object) {
        INode node = NodeModelUtils.findActualNodeFor(object);
        return new Span(node.getOffset(), node.getLength());
    }

    /** Where one feature of a node is written, by its name in the grammar; if it is absent, the whole node. */
    public static Span span(EObject object, String feature) {
        EStructuralFeature found = object.eClass().getEStructuralFeature(feature);
        List<INode> nodes = found == null ? List.of() : NodeModelUtils.findNodesForFeature(object, found);
        return nodes.isEmpty()
                ? span(object)
                : new Span(nodes.getFirst().getOffset(), nodes.getFirst().getLength());
    }

    /** Xtext hangs an error at the end of the text on the last node, which may be sound. */
    private static int offsetOfError(INode node) {
        return node.getSyntaxErrorMessage().getMessage().contains("input '<EOF>'")
                        || node.getSyntaxErrorMessage().getMessage().contains("at '<EOF>'")
                ? Integer.MAX_VALUE
                : node.getOffset();
    }

    /** The parser and the evaluator are recursive, so what would overflow their stack is refused first. */
    private static Optional<Diagnostic> excess(List<Token> tokens) {
        int depth = 0;
        int operators = 0;
        for (Token token : tokens) {
            depth = Math.max(0, depth + (token.opens() ? 1 : token.closes() ? -1 : 0));
            operators = token.is("=", ",", "at") ? 0 : operators + (token.is("+", "-", "*", "/", "^") ? 1 : 0);
            if (depth > DEEPEST_NESTING || operators > MOST_OPERATORS) {
                return Optional.of(Diagnostic.error(
                        token.span(),
                        "An expression may have " + DEEPEST_NESTING + " levels of brackets and " + MOST_OPERATORS
                                + " operators. Name parts of this one with let."));
            }
        }
        return Optional.empty();
    }
}
