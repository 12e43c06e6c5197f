package org.herring.language.meaning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Finding;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.crystal.Crystal;
import org.herring.crystal.zone.KPath;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Root;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;

/** An input, read and checked. The editor, {@code check} and {@code run} all see it through this class. */
public final class XtalFile {
    /** The largest file that is read. */
    public static final int MOST_MEGABYTES = 5;

    private final Source source;
    private final SyntaxTree parsed;
    private final Declarations declarations;
    private final Problems problems;
    private final Map<String, Crystal> crystals = new LinkedHashMap<>();
    private final Map<String, Crystal> structures = new LinkedHashMap<>();
    private final Map<String, FolderReader> folders = new HashMap<>();
    private final Map<String, Boolean> knownWords = new HashMap<>();
    private final List<Job.Task> tasks = new ArrayList<>();

    /** An input whose structure files are looked for in the given folder. */
    public XtalFile(Source source, Path folder) {
        declarations = new Declarations(folder);
        problems = new Problems(declarations.lets().keySet());
        this.source = source;
        parsed = SyntaxTree.of(source.text());
        declarations.declare(parsed.root(), problems);
        List<String> overridden = source.overrides().stream()
                .flatMap(each -> declarations.override(each, problems).stream())
                .toList();
        Catalogue catalogue = Catalogue.installed();
        Evaluator ofLets = evaluator();
        declarations.lets().forEach((name, let) -> problems.attempt(() -> checkedLet(name, let, ofLets)));
        declarations
                .functionals()
                .values()
                .forEach(declaration -> problems.attempt(() -> ofLets.functional(declaration, List.of(), declaration))
                        .ifPresent(value -> {
                            Binder binder = new Binder(catalogue, Optional.empty());
                            binder.bind(Kind.FUNCTIONAL, value);
                            binder.findings().forEach(finding -> problems.add(finding, declaration));
                        }));
        List<Evaluator> users = new ArrayList<>(List.of(evaluator()));
        declarations.crystals().forEach((name, declaration) -> readCrystal(catalogue, declaration, users));
        for (CalculationDeclaration declaration : declarations.calculations().values()) {
            users.add(evaluator());
            problems.countCalculation();
            Optional<FolderReader> ofFolder = Optional.ofNullable(declaration.getCrystal())
                    .flatMap(
                            name -> Spelling.match(name, declarations.crystals().keySet()))
                    .map(folders::get);
            problems.attempt(() -> ofFolder.isPresent()
                            ? ofFolder.get().task(declaration)
                            : new TaskReader(catalogue, declarations, problems).read(declaration, users.getLast()))
                    .ifPresent(tasks::add);
            declaration
                    .getStudies()
                    .forEach(study -> problems.attempt(() -> users.getFirst().evaluate(study.getValues())));
        }
        for (String name : overridden) {
            if (isSound() && users.stream().noneMatch(user -> user.hasUsed(name))) {
                problems.add(
                        declarations.lets().get(name),
                        Diagnostic.warning(new Span(0, 0), "Nothing uses '" + name + "', so this changes nothing."));
            }
        }
    }

    /** A text with no name and no overrides. */
    public static XtalFile of(String text) {
        return new XtalFile(new Source("", text, List.of()), Path.of(""));
    }

    public String text() {
        return source.text();
    }

    /** The syntax tree, which has gaps after a syntax error. */
    public Root root() {
        return parsed.root();
    }

    /** The first syntax error, or else all errors and warnings in the order of the text. */
    public List<Diagnostic> diagnostics() {
        return parsed.error().map(List::of).orElseGet(problems::diagnostics);
    }

    public boolean isSound() {
        return diagnostics().stream().noneMatch(Diagnostic::isError);
    }

    /** The crystals that have no error of their own, by name. One from a folder is its first structure. */
    public Map<String, Crystal> crystals() {
        return Collections.unmodifiableMap(crystals);
    }

    /** The same, but with every structure of a folder, under a name such as {@code Oxides/quartz.cif}. */
    public Map<String, Crystal> structures() {
        return Collections.unmodifiableMap(structures);
    }

    /** How many structures a crystal stands for, if it is from a folder. */
    public Optional<Long> structuresIn(String crystal) {
        return Optional.of(crystal + "/")
                .filter(any -> folders.containsKey(crystal))
                .map(start -> structures.keySet().stream()
                        .filter(name -> name.startsWith(start))
                        .count());
    }

    /** The calculations that have no error of their own. */
    public List<Job.Task> tasks() {
        return List.copyOf(tasks);
    }

    /**
     * The job of one calculation or of all, for a file that {@link #isSound}.
     *
     * @throws NoSuchElementException with a message for the user, if there is no such calculation
     */
    public Job job(Optional<String> calculation) {
        if (!isSound()) {
            throw new IllegalStateException(source.file() + " has errors");
        }
        if (tasks.isEmpty()) {
            throw new NoSuchElementException("There is no calculation to run. Add one such as: calculation Bands for "
                    + crystals.keySet().stream().findFirst().orElse("Silicon")
                    + " { potential = selfconsistent, method = opw, compute bands }");
        }
        return new Job(source, tasks).only(calculation);
    }

    /** The paths through the zone that the calculations for a crystal name. */
    public List<KPath> paths(Crystal crystal) {
        Binder binder = new Binder(Catalogue.installed(), Optional.of(crystal));
        tasks.stream()
                .flatMap(task -> task.members().stream())
                .map(Job.Task::calculation)
                .filter(calculation -> calculation.crystal().equals(crystal))
                .forEach(calculation ->
                        calculation.analyses().forEach(analysis -> binder.bind(Kind.ANALYSIS, analysis)));
        return binder.meanings(KPath.class);
    }

    /** The value of an expression of this file, if it has one. */
    public Optional<Value> valueOf(Expression expression) {
        Problems ignored = new Problems(Set.of());
        return ignored.attempt(() -> new Evaluator(declarations, ignored, Map.of()).evaluate(expression));
    }

    /** The value of a {@code let}, if there is one of this name and it has one. */
    public Optional<Value> valueOf(String let) {
        return Optional.ofNullable(declarations.lets().get(let)).flatMap(found -> valueOf(found.getValue()));
    }

    private void readCrystal(Catalogue catalogue, CrystalDeclaration declaration, List<Evaluator> users) {
        String name = declaration.getName();
        if (FolderReader.isFolder(declaration, declarations)) {
            FolderReader reader = new FolderReader(catalogue, declarations, problems, declaration, users::add);
            folders.put(name, reader);
            problems.attempt(reader::crystals).orElse(Map.of()).forEach((file, crystal) -> {
                crystals.putIfAbsent(name, crystal);
                structures.put(name + "/" + file, crystal);
            });
        } else {
            problems.attempt(() ->
                            new CrystalReader(catalogue, problems, declarations).read(declaration, users.getFirst()))
                    .ifPresent(crystal -> {
                        crystals.put(name, crystal);
                        structures.put(name, crystal);
                    });
        }
    }

    /** Arithmetic that no setting uses would else hide a misspelt name. */
    private Value checkedLet(String name, Let let, Evaluator evaluator) {
        Value value = evaluator.let(name, let);
        if (value instanceof Value.Symbolic) {
            evaluator.walk(value, let);
            Value.Symbolic.leaves(value).stream()
                    .filter(leaf -> leaf instanceof Value.Name
                            && !knownWords.computeIfAbsent(leaf.text(), Declarations::isKnownWord))
                    .forEach(word -> problems.add(Finding.of(Types.anyQuantity().mismatch(word)), let));
        }
        return value;
    }

    private Evaluator evaluator() {
        return new Evaluator(declarations, problems, Map.of());
    }
}
