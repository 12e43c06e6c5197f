package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Plan;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.crystal.Crystal;
import org.herring.formats.InputFiles;
import org.herring.formats.TextFiles;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.Brackets;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.Converge;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;

/** Makes a task from the declaration of a calculation: the calculation itself, and one for each point of its study. */
record TaskReader(Catalogue catalogue, Declarations declarations, Problems problems) {
    private static final int MOST_POINTS = 1000;
    private static final int MOST_FILE_MEGABYTES = 50;

    /** The evaluator must be new, so that it tells which {@code let}s this calculation needs. */
    Job.Task read(CalculationDeclaration declaration, Evaluator evaluator) {
        Map<Settings.Key, Expression> settings =
                Settings.read(declaration, declaration.getSettings(), Settings.OF_CALCULATION, problems);
        PositionFormulas.warnOfHidden(declaration, declarations.lets(), problems);
        Calculation calculation = calculation(declaration, settings, evaluator);
        Map<String, List<Value>> ranges = new LinkedHashMap<>();
        Map<Value, String> texts = new IdentityHashMap<>();
        long count = 1;
        for (Converge study : declaration.getStudies()) {
            List<Value> range = range(study, evaluator);
            for (int i = 0; i < range.size(); i++) {
                // A component that a let names would else be spelt out at full length.
                texts.put(
                        range.get(i),
                        range.get(i) instanceof Value.Block && study.getValues() instanceof Brackets list
                                ? NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(
                                        list.getItems().get(i)))
                                : range.get(i).text());
            }
            count *= range.size();
            if (ranges.put(study.getName(), range) != null) {
                throw new SemanticException(
                        study, "'" + study.getName() + "' is converged twice. Put all its values in one list.");
            }
            if (count > MOST_POINTS) {
                throw new SemanticException(
                        study,
                        "A study may have " + MOST_POINTS + " points, and this has " + count + ". Use fewer values.");
            }
        }
        if (ranges.isEmpty()) {
            return new Job.Task(declaration.getName(), calculation, Study.NONE);
        }
        List<Study.Point> points = combinations(ranges).stream()
                .map(fixed -> {
                    String point = fixed.entrySet().stream()
                            .map(each -> each.getKey() + " = " + texts.get(each.getValue()))
                            .collect(Collectors.joining(", "));
                    return new Study.Point(
                            List.copyOf(fixed.values()),
                            fixed.values().stream().map(texts::get).toList(),
                            problems.attemptAt(
                                            point,
                                            () -> calculation(
                                                    declaration,
                                                    settings,
                                                    new Evaluator(declarations, problems, fixed)))
                                    .orElseThrow(SemanticException::reported));
                })
                .toList();
        return new Job.Task(declaration.getName(), calculation, new Study(List.copyOf(ranges.keySet()), points));
    }

    private Calculation calculation(
            CalculationDeclaration declaration, Map<Settings.Key, Expression> settings, Evaluator evaluator) {
        CrystalReader reader = new CrystalReader(catalogue, problems, declarations);
        Optional<Crystal> declared = problems.attempt(() -> reader.read(crystalOf(declaration), evaluator));
        List<Optional<Value>> values = Stream.concat(
                        Settings.OF_CALCULATION.stream().map(settings::get), declaration.getAnalyses().stream())
                .map(expression -> problems.attempt(() -> evaluator.evaluate(expression)))
                .toList();
        Optional<Value> potential = values.get(0);
        Optional<Value> method = values.get(1);
        List<Value> analyses = values.stream().skip(2).flatMap(Optional::stream).toList();
        boolean hasOnlyMethod = declaration.getSettings().size() == 1 && method.isPresent();
        Optional<Crystal> crystal = hasOnlyMethod
                ? declared.map(chosen -> cellOfModel(
                        chosen,
                        reader.given(crystalOf(declaration), evaluator),
                        method.get(),
                        settings.get(Settings.METHOD)))
                : declared;
        Binder binder = new Binder(catalogue, crystal, this::fileText);
        if (hasOnlyMethod) {
            Optional<Method> made = method(crystal, method.get());
            if (made.isPresent() && made.get() instanceof ModelMethod) {
                potential = Optional.of(Calculation.NO_POTENTIAL);
            } else if (made.isPresent()) {
                problems.add(Settings.missing(declaration, Settings.POTENTIAL));
            }
        }
        Optional<Plan> plan = Optional.empty();
        if (potential.isPresent() && method.isPresent()) {
            plan = binder.plan(potential.get(), method.get(), analyses);
        } else {
            potential.ifPresent(value -> binder.bind(Kind.POTENTIAL, value));
            method.ifPresent(value -> binder.bind(Kind.METHOD, value));
            analyses.forEach(value -> binder.bind(Kind.ANALYSIS, value));
        }
        binder.findings().forEach(finding -> problems.add(finding, declaration));
        if (plan.isEmpty()
                || crystal.isEmpty()
                || analyses.size() < declaration.getAnalyses().size()) {
            throw SemanticException.reported();
        }
        return new Calculation(
                reader.under(plan.get().potential(), crystal.get(), crystalOf(declaration), evaluator),
                binder.withFiles(potential.orElseThrow()),
                binder.withFiles(method.orElseThrow()),
                analyses.stream().map(binder::withFiles).toList());
    }

    /** The cell that a model was made for. A doubt about that is shown where the method is written. */
    private Crystal cellOfModel(Crystal chosen, Optional<Crystal> given, Value method, Expression place) {
        Crystal cell = CellChoice.forModel(chosen, given, each -> method(Optional.of(each), method));
        cell.remarks().stream()
                .filter(remark -> remark.isWarning() && !chosen.remarks().contains(remark))
                .forEach(remark -> problems.add(place, Diagnostic.warning(SyntaxTree.span(place), remark.text())));
        return cell;
    }

    private Optional<Method> method(Optional<Crystal> crystal, Value method) {
        return new Binder(catalogue, crystal, this::fileText).bind(Kind.METHOD, method);
    }

    private String fileText(String name) throws IOException {
        try {
            if (!declarations.files().containsKey(name)) {
                declarations
                        .files()
                        .put(
                                name,
                                InputFiles.shared(
                                        TextFiles.read(declarations.folder().resolve(name), MOST_FILE_MEGABYTES)));
            }
            return declarations.files().get(name);
        } catch (InvalidPathException e) {
            throw new IOException("This is no name of a file: " + e.getReason() + ".", e);
        } catch (IOException e) {
            throw new IOException(
                    name + " cannot be read: " + TextFiles.reason(e) + ". Files are found from the input's folder.", e);
        }
    }

    private CrystalDeclaration crystalOf(CalculationDeclaration declaration) {
        Set<String> known = declarations.crystals().keySet();
        return Spelling.match(Evaluator.written(declaration.getCrystal()), known)
                .map(declarations.crystals()::get)
                .orElseThrow(() -> new SemanticException(
                        declaration,
                        Diagnostic.unknown(
                                SyntaxTree.span(declaration, "crystal"), "crystal", declaration.getCrystal(), known)));
    }

    private List<Value> range(Converge study, Evaluator ofCalculation) {
        String name = Evaluator.written(study.getName());
        Span span = SyntaxTree.span(study, "name");
        if (!declarations.lets().containsKey(name) && !declarations.isParameter(name)) {
            throw new SemanticException(
                    study,
                    Spelling.nearest(name, declarations.lets().keySet()).isPresent()
                            ? Diagnostic.unknown(
                                    span, "let", name, declarations.lets().keySet())
                            : Diagnostic.error(
                                    span,
                                    "Only a let can be converged. Write 'let " + name + " = ...' at the top, and '"
                                            + name + " = " + name + "' in the settings."));
        }
        if (!ofCalculation.hasUsed(name)) {
            throw new SemanticException(
                    study,
                    Diagnostic.error(
                            span,
                            "This calculation does not use '" + name + "', so every row would be the same. "
                                    + "Use it in a setting, as in '" + name + " = " + name + "'."));
        }
        Value values = new Evaluator(declarations, problems, Map.of()).evaluate(study.getValues());
        if (!(values instanceof Value.Sequence list) || list.items().isEmpty()) {
            throw new SemanticException(
                    study.getValues(), "A study needs a list of values in square brackets, such as [10 Ry, 14 Ry].");
        }
        return list.items();
    }

    /** The last parameter varies fastest. */
    private static List<Map<String, Value>> combinations(Map<String, List<Value>> ranges) {
        List<Map<String, Value>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<Value>> range : ranges.entrySet()) {
            combinations = combinations.stream()
                    .flatMap(outer -> range.getValue().stream().map(value -> {
                        Map<String, Value> combination = new LinkedHashMap<>(outer);
                        combination.put(range.getKey(), value);
                        return combination;
                    }))
                    .toList();
        }
        return combinations;
    }
}
