package org.herring.language.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.herring.api.component.InputException;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.api.internal.Finding;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Braces;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Operation;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** Collects the diagnostics of a file, and remembers where each value was written. */
final class Problems {
    private static final int MOST_ERRORS = 100;
    private static final int MOST_DIAGNOSTICS = 1000;
    private static final int MOST_COMPARED = 1000;
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_CALCULATIONS = 10_000;

    private final Map<List<?>, Diagnostic> diagnostics = new LinkedHashMap<>();
    private final Map<Value, Expression> places = new IdentityHashMap<>();
    private final Map<EObject, Function<Diagnostic, Diagnostic>> foreignTrees = new IdentityHashMap<>();
    private final Optional<Problems> whole;
    private final Set<String> letNames;
    private Optional<String> studyPoint = Optional.empty();
    private long steps;
    private int calculations;
    private int errors;
    private boolean hasGivenUp;

    /** The names are offered for a word that is not defined. */
    Problems(Set<String> letNames) {
        this(letNames, Optional.empty());
    }

    private Problems(Set<String> letNames, Optional<Problems> whole) {
        this.letNames = letNames;
        this.whole = whole;
    }

    /** A collector for a part whose errors need not be those of the file. Its work counts towards the file's limits. */
    Problems apart() {
        Problems part = new Problems(letNames, Optional.of(this));
        part.foreignTrees.putAll(foreignTrees);
        part.hasGivenUp = hasGivenUp;
        return part;
    }

    /** In the order of the text. */
    List<Diagnostic> diagnostics() {
        return diagnostics.values().stream()
                .sorted(Comparator.comparingInt(each -> each.span().offset()))
                .toList();
    }

    /** A value that passes through names keeps the place where it was first written. */
    void place(Value value, Expression expression) {
        places.putIfAbsent(value, expression);
    }

    /** Shows what is found in a tree from another text at a place in the file. */
    void redirect(EObject root, Span span, String prefix) {
        foreignTrees.put(root, found -> new Diagnostic(found.isError(), span, prefix + found.message(), List.of()));
    }

    /** Counts the work that a file causes, so that a short text cannot ask for an endless amount. */
    void spend(int more, EObject node) {
        whole.ifPresent(file -> file.spend(more, node));
        steps += more;
        if (steps > MOST_STEPS) {
            throw giveUp(
                    node,
                    "Working out this file takes more than " + MOST_STEPS
                            + " steps, which is the limit. Use shorter lists or smaller studies, or split the file.");
        }
        if (calculations > MOST_CALCULATIONS) {
            throw giveUp(
                    node,
                    "A file may have " + MOST_CALCULATIONS
                            + " calculations and points of studies in all. Split this one.");
        }
    }

    void countCalculation() {
        whole.ifPresent(Problems::countCalculation);
        calculations++;
    }

    /** The result of a step, unless it meets a mistake, which is then recorded, or a limit has been passed. */
    <T> Optional<T> attempt(Supplier<T> step) {
        if (hasGivenUp) {
            return Optional.empty();
        }
        try {
            return Optional.of(step.get());
        } catch (SemanticException mistake) {
            mistake.reportTo(this);
            return Optional.empty();
        }
    }

    /** Runs a step for a point of a study. Its errors name the point; its warnings go, as it is meant to be coarse. */
    <T> Optional<T> attemptAt(String point, Supplier<T> step) {
        countCalculation();
        studyPoint = Optional.of(point);
        try {
            return attempt(step);
        } finally {
            studyPoint = Optional.empty();
        }
    }

    void add(Diagnostic diagnostic) {
        if (hasGivenUp) {
            return;
        }
        if (diagnostic.isError() || studyPoint.isEmpty() && diagnostics.size() < MOST_DIAGNOSTICS) {
            // One fault can be met from several sides, and the first account of it will do.
            Diagnostic earlier = diagnostics.putIfAbsent(
                    List.of(
                            diagnostic.span(),
                            diagnostic.isError(),
                            diagnostic.isError() && diagnostic.span().length() > 0 ? "" : diagnostic.message()),
                    studyPoint
                            .map(point -> diagnostic.after("With " + point + ": "))
                            .orElse(diagnostic));
            if (earlier == null && diagnostic.isError() && ++errors == MOST_ERRORS) {
                hasGivenUp = true;
                diagnostics.put(
                        List.of(),
                        Diagnostic.error(
                                diagnostic.span(),
                                "Checking stops at " + MOST_ERRORS + " errors. Mend these to see any others."));
            }
        }
    }

    /** Adds a diagnostic whose span is in the text that the node is from. */
    void add(EObject node, Diagnostic diagnostic) {
        add(foreignTrees
                .getOrDefault(EcoreUtil.getRootContainer(node), Function.identity())
                .apply(diagnostic));
    }

    /** Adds a finding at its culprit or, if that was never written as such, at a node that holds it. */
    void add(Finding finding, EObject holder) {
        if (hasGivenUp) {
            return;
        }
        InputException fault = finding.fault();
        Expression place = places.get(fault.culprit());
        if (place == null) {
            add(
                    holder,
                    new Diagnostic(finding.isError(), SyntaxTree.span(holder, "name"), finding.message(), List.of()));
            return;
        }
        Span span = place instanceof Braces block
                ? block.getSettings().stream()
                        .filter(setting -> fault.key().equals(Optional.of(setting.getName())))
                        .findFirst()
                        .map(setting -> SyntaxTree.span(setting, "name"))
                        .orElseGet(() -> SyntaxTree.span(block, "name"))
                : SyntaxTree.span(place);
        List<Fix> fixes = new ArrayList<>(fault.remedies().stream()
                .map(remedy -> fix(place, span, fault.culprit(), remedy))
                .toList());
        Optional<String> nearLet =
                fault.culprit() instanceof Value.Name name && fixes.isEmpty() && letNames.size() <= MOST_COMPARED
                        ? Spelling.nearest(name.text(), letNames)
                        : Optional.empty();
        nearLet.ifPresent(near -> fixes.add(Fix.replacement(span, near)));
        String message = nearLet.map(
                        near -> Spelling.unknown("name", fault.culprit().text(), letNames))
                .orElse(finding.message());
        add(place, new Diagnostic(finding.isError(), span, message, fixes));
    }

    private SemanticException giveUp(EObject node, String message) {
        studyPoint = Optional.empty();
        add(node, Diagnostic.error(SyntaxTree.span(node), message));
        hasGivenUp = true;
        return SemanticException.reported();
    }

    /** A missing unit is added to the expression as it is written. */
    private static Fix fix(Expression place, Span span, Value culprit, Value remedy) {
        String plain = culprit.text() + " ";
        boolean isSum = place instanceof Operation operation && "+-".contains(operation.getOperator());
        if (remedy.text().startsWith(plain) && !isSum) {
            String unit = remedy.text().substring(plain.length());
            return new Fix("Add the unit " + unit, List.of(Edit.insertion(span.end(), " " + unit)));
        }
        return Fix.replacement(span, remedy.text());
    }
}
