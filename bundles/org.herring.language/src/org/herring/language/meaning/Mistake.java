package org.herring.language.meaning;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.herring.language.parsing.Parsed;
import org.herring.language.text.Diagnostic;

/** Unwinds from a part of the input that has no meaning. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject node;
    private final transient Optional<Diagnostic> diagnostic;

    /** The diagnostic's span is in the text that the node is from. */
    Mistake(EObject node, Diagnostic diagnostic) {
        this(node, Optional.of(diagnostic));
    }

    Mistake(EObject node, String message) {
        this(node, Diagnostic.error(Parsed.span(node), message));
    }

    private Mistake(EObject node, Optional<Diagnostic> diagnostic) {
        super(null, null, false, false);
        this.node = node;
        this.diagnostic = diagnostic;
    }

    /** One that has been reported already, such as a gap that a syntax error left in the tree. */
    static Mistake reported() {
        return new Mistake(null, Optional.empty());
    }

    void reportTo(Problems problems) {
        diagnostic.ifPresent(found -> problems.add(node, found));
    }
}
