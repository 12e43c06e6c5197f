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
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Quoted;
import org.herring.language.syntax.Root;
import org.herring.language.syntax.SyntaxFactory;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Quotations;
import org.herring.language.text.Span;
import org.herring.language.text.Token;

/** A text's syntax tree, which has gaps if there is an error. Only the first is kept: later ones are its echoes. */
public record SyntaxTree(Root root, Optional<Diagnostic> error) {

    private static final Injector INJECTOR;

    static {
        // Xtext logs each syntax error through log4j, which would complain on standard error that nobody listens.
        Logger.getRootLogger().setLevel(Level.OFF);
        INJECTOR = new XtalStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    public static SyntaxTree of(String text) {
        Optional<Diagnostic> tooLong = ParserLimits.inLength(text);
        List<Token> tokens = tooLong.isPresent() ? List.of() : Token.all(text);
        Optional<Diagnostic> excess = tooLong.or(() -> ParserLimits.inExpressions(tokens));
        if (excess.isPresent()) {
            return new SyntaxTree(SyntaxFactory.eINSTANCE.createRoot(), excess);
        }
        IParseResult result = INJECTOR.getInstance(IParser.class).parse(new StringReader(Token.forLexer(text)));
        Root root = result.getRootASTElement() instanceof Root found ? found : SyntaxFactory.eINSTANCE.createRoot();
        root.eAllContents().forEachRemaining(node -> restoreQuotation(node, text));
        Optional<Integer> stop = StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
                .map(SyntaxTree::offsetOfError)
                .min(Integer::compare);
        return new SyntaxTree(
                root,
                DecimalCommas.first(tokens)
                        .filter(comma -> comma.span().offset() <= stop.orElse(Integer.MAX_VALUE))
                        .or(() -> stop.map(offset -> new SyntaxErrors(tokens, offset).diagnostic())));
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

    /** The parser saw a stand-in. The tree gets what the quotation says, between two quotes, with its typeset signs. */
    private static void restoreQuotation(EObject node, String text) {
        if (node instanceof Quoted quoted && quoted.getText() != null) {
            quoted.setText(quotation(span(node, "text").of(text)));
        } else if (node instanceof CrystalDeclaration crystal && crystal.getFile() != null) {
            crystal.setFile(quotation(span(node, "file").of(text)));
        }
    }

    /** After a syntax error there may be less than two quotes. */
    private static String quotation(String written) {
        return '"' + (written.length() < 2 ? "" : Quotations.content(written)) + '"';
    }

    /** Xtext hangs an error at the end of the text on the last node, which may be sound. */
    private static int offsetOfError(INode node) {
        return node.getSyntaxErrorMessage().getMessage().contains("input '<EOF>'")
                        || node.getSyntaxErrorMessage().getMessage().contains("at '<EOF>'")
                ? Integer.MAX_VALUE
                : node.getOffset();
    }
}
