package org.herring.runner;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.component.InputException;
import org.herring.api.component.Kind;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Finding;
import org.herring.api.internal.Plan;
import org.herring.api.internal.UserPlugin;
import org.herring.api.job.Calculation;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.engine.filling.FilledBands;
import org.herring.formats.FileNames;
import org.herring.formats.Json;
import org.herring.numerics.Workers;

/** One calculation, from its values to its findings. A failure ends up in those, and loses none that came before. */
final class CalculationRun implements RunContext {
    /** What the calculations of one task share. */
    record Means(
            Catalogue catalogue,
            Workers workers,
            Cache cache,
            Progress progress,
            List<Crystal> compared,
            FileNames fileNames) {}

    private final Means means;
    private final String label;
    private final Calculation calculation;
    private final Binder binder;
    private final Findings findings;
    private final Map<String, double[]> passedOn = new ConcurrentHashMap<>();
    private Map<String, double[]> guesses = Map.of();
    private final Optional<Plan> plan;
    private Optional<FilledBands> bands = Optional.empty();
    private boolean convergedBands;
    private double seconds;

    /** The label names the result, and begins each line of progress. */
    CalculationRun(Means means, String label, Calculation calculation) {
        this.means = means;
        this.label = label;
        this.calculation = calculation;
        findings = new Findings(name -> means.fileNames().take(label + "-" + name));
        binder = new Binder(means.catalogue(), Optional.of(calculation.crystal()));
        plan = binder.plan(calculation.potential(), calculation.method(), calculation.analyses());
        binder.findings().stream()
                .filter(Finding::isError)
                .forEach(error -> findings.lower(Status.FAILED, error.message()));
    }

    /** Repeats in the result the warnings that the editor shows. */
    void warnOfInput() {
        Bonds.doubt(calculation.crystal()).ifPresent(findings::warn);
        binder.findings().forEach(finding -> findings.warn(finding.message()));
    }

    /** Offers the method what a neighbouring point of the study has passed on, if that one converged. */
    void startFrom(CalculationRun neighbour) {
        if (neighbour.convergedBands) {
            guesses = neighbour.passedOn;
        }
    }

    /** Finds the bands, and runs those analyses that pass a test. */
    void run(Predicate<Analysis> wanted, Runnable afterEach) {
        long start = System.nanoTime();
        plan.ifPresent(parts -> {
            attempt(() -> {
                FilledBands filled = FilledBands.of(
                        parts.potential(), parts.method().solve(calculation.crystal(), parts.potential(), this), this);
                findings.zero(filled);
                bands = Optional.of(filled);
                convergedBands = findings.status() == Status.CONVERGED;
            });
            bands.ifPresent(filled -> parts.analyses().stream().filter(wanted).forEach(analysis -> {
                attempt(() -> analysis.analyse(filled, this));
                afterEach.run();
            }));
        });
        seconds = Math.rint((System.nanoTime() - start) / 1e7) / 100;
    }

    /** The bands, unless the method has failed. */
    Optional<FilledBands> bands() {
        return bands;
    }

    Set<Result.Plugin> plugins() {
        return binder.plugins();
    }

    /** Lets the user see what there is, while more is to come. */
    void showSoFar() {
        means.progress().soFar(result());
    }

    CalculationResult result() {
        return findings.result(
                label,
                new Calculation(
                        calculation.crystal(),
                        withChoices(Kind.POTENTIAL, calculation.potential()),
                        withChoices(Kind.METHOD, calculation.method()),
                        calculation.analyses().stream()
                                .map(binder::withDefaults)
                                .toList()),
                seconds);
    }

    @Override
    public Findings report() {
        return findings;
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return means.workers().map(count, task);
    }

    @Override
    public void progress(String message) {
        means.progress().line(label + ": " + message);
    }

    @Override
    public void progress(Chart chart) {
        means.progress().chart(chart);
    }

    @Override
    public List<Crystal> comparedCrystals() {
        return means.compared();
    }

    @Override
    public Optional<double[]> recall(String key) {
        return means.cache().recall(wholeKey(key));
    }

    @Override
    public void remember(String key, double[] numbers) {
        means.cache().remember(wholeKey(key), numbers, means.progress());
    }

    @Override
    public Optional<double[]> startingGuess(String key) {
        return Optional.ofNullable(guesses.get(key)).map(double[]::clone);
    }

    @Override
    public void passOn(String key, double[] numbers) {
        if (means.cache() != Cache.OFF) {
            passedOn.put(key, numbers.clone());
        }
    }

    /** Runs a step, and turns its failure into a finding. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (CalculationException | InputException e) {
            findings.lower(
                    Status.FAILED,
                    UserPlugin.blamedFor(e)
                                    .map(name -> "In plug-in " + name + ": ")
                                    .orElse("")
                            + e.getMessage());
        } catch (OutOfMemoryError e) {
            findings.lower(
                    Status.FAILED,
                    "The memory ran out. Use a smaller basis or fewer k points or threads, "
                            + "or allow more, as with HERRING_JAVA_OPTS=-Xmx16g.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            means.progress().fault(e);
            findings.lower(
                    Status.FAILED,
                    UserPlugin.blamedFor(e).map(name -> "The plug-in " + name).orElse("Herring or a plug-in")
                            + " has a fault: " + e + ". Run with --debug to see where.");
        }
    }

    /** Analyses, and the plug-ins that only they come from, have no part in it. */
    private String wholeKey(String key) {
        Binder solving = new Binder(means.catalogue(), Optional.of(calculation.crystal()));
        solving.plan(calculation.potential(), calculation.method(), List.of());
        return Json.text(List.of(
                means.catalogue().version(),
                solving.plugins(),
                new Crystal(
                        "",
                        calculation.crystal().lattice(),
                        calculation.crystal().atoms()),
                solving.withDefaults(calculation.potential()),
                solving.withDefaults(calculation.method()),
                key));
    }

    private Value withChoices(Kind<?> kind, Value given) {
        if (!(binder.withDefaults(given) instanceof Value.Block block)) {
            return given;
        }
        Map<String, Value> entries = new LinkedHashMap<>(block.entries());
        means.catalogue()
                .find(kind, block.name())
                .ifPresent(component -> findings.chosenValues().forEach((parameter, value) -> {
                    if (component.parameterNames().contains(parameter)) {
                        entries.put(parameter, value);
                    }
                }));
        return new Value.Block(block.name(), entries);
    }
}
