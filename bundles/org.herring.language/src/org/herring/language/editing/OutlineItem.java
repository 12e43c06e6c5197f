package org.herring.language.editing;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.herring.language.meaning.XtalFile;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.FunctionalDeclaration;
import org.herring.language.text.Span;

/** A statement of a file, with those inside it. */
public record OutlineItem(String label, Span span, List<OutlineItem> children) {
    private static final int LONGEST_LABEL = 60;

    public static List<OutlineItem> of(XtalFile file) {
        return childrenOf(file.root(), file.text());
    }

    private static List<OutlineItem> childrenOf(EObject parent, String text) {
        return parent.eContents().stream()
                .map(node -> {
                    Span span = SyntaxTree.span(node);
                    boolean hasBody = node instanceof CrystalDeclaration
                            || node instanceof CalculationDeclaration
                            || node instanceof FunctionalDeclaration;
                    String words = (node instanceof Expression ? "compute " : "")
                            + span.of(text).replaceAll("\\s+", " ");
                    String label = hasBody ? words.split("\\{")[0].strip() : words;
                    return new OutlineItem(
                            label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label,
                            span,
                            hasBody ? childrenOf(node, text) : List.of());
                })
                .sorted(Comparator.comparingInt(item -> item.span().offset()))
                .toList();
    }
}
