package org.herring.language.meaning;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.text.Diagnostic;

/** Unwinds from a part of the input that has no meaning. */
final class SemanticException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject node;
    private final transient Optional<Diagnostic> diagnostic;

    /** The diagnostic's span is in the text that the node is from. */
    SemanticException(EObject node, Diagnostic diagnostic) {
        this(node, Optional.of(diagnostic));
    }

    SemanticException(EObject node, String message) {
        this(node, Diagnostic.error(SyntaxTree.span(node), message));
    }

    private SemanticException(EObject node, Optional<Diagnostic> diagnostic) {
        super(null, null, false, false);
        this.node = node;
        this.diagnostic = diagnostic;
    }

    /** One that has been reported already, such as a gap that a syntax error left in the tree. */
    static SemanticException reported() {
        return new SemanticException(null, Optional.empty());
    }

    void reportTo(Problems problems) {
        diagnostic.ifPresent(found -> problems.add(node, found));
    }
}
