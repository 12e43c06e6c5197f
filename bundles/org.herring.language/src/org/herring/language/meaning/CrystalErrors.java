package org.herring.language.meaning;

import java.util.Optional;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.text.Diagnostic;

/** Tells the errors that may concern a file's crystals from those of its calculations alone. */
public final class CrystalErrors {
    private CrystalErrors() {}

    /** The first error after which a crystal may be missing or wrong. */
    public static Optional<Diagnostic> first(XtalFile file) {
        boolean allRead = !file.crystals().isEmpty()
                && file.crystals().size() == file.root().getCrystals().size()
                && SyntaxTree.of(file.text()).error().isEmpty();
        return file.diagnostics().stream()
                .filter(Diagnostic::isError)
                .filter(error -> !allRead
                        || file.root().getCalculations().stream()
                                .noneMatch(calculation -> SyntaxTree.span(calculation)
                                        .touches(error.span().offset())))
                .findFirst();
    }
}
