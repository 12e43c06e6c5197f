package org.herring.runner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.engine.analysis.LevelsAtPoints;
import org.herring.engine.filling.FilledBands;
import org.herring.formats.Json;
import org.herring.numerics.Workers;

/** One calculation, from its values to its findings. A failure ends up in those, and loses none that came before. */
final class CalculationRun implements RunContext {
    /** What the calculations of one job share. */
    record Means(Catalogue catalogue, Workers workers, Cache cache, Progress progress) {}

    private final Means means;
    private final Piece piece;
    private final Calculation calculation;
    private final Binding binding;
    private final Findings findings;

    private final Map<String, String> keys = new ConcurrentHashMap<>();
    private final Set<String> cacheTroubles = ConcurrentHashMap.newKeySet();
    private Optional<FilledBands> bands = Optional.empty();

    private double seconds;

    CalculationRun(Means means, Piece piece) {
        this.means = means;
        this.piece = piece;
        calculation = piece.calculation();
        findings = new Findings(piece.label());
        binding = new Binding(means.catalogue(), calculation);
        binding.binder().findings().stream()
                .filter(Finding::isError)
                .forEach(error -> findings.lower(Status.FAILED, error.message()));
    }

    Outcome run() {
        if (!piece.isPoint()) {
            repeatRemarks();
        }
        timed(this::follow);
        // The levels at the named points measure the change from row to row, whatever else was asked for.
        List<Levels> probes = new ArrayList<>();
        bands.filter(filled -> piece.isRow())
                .ifPresent(filled -> attempt(() -> probes.addAll(LevelsAtPoints.atNamedPoints(filled, this))));
        return Outcome.of(result(), probes, binding);
    }

    /** What the editor says of the input belongs in the result too. */
    private void repeatRemarks() {
        Bonds.doubt(calculation.crystal()).ifPresent(findings::warn);
        for (Crystal.Remark remark : calculation.crystal().remarks()) {
            if (remark.isWarning()) {
                findings.warn(remark.text());
            } else {
                findings.note(remark.text());
            }
        }
        attempt(() -> Symmetry.of(calculation.crystal()).nearMiss().ifPresent(findings::note));
        binding.binder().findings().forEach(finding -> findings.warn(finding.message()));
    }

    private void timed(Consumer<Plan> work) {
        long start = System.nanoTime();
        binding.plan().ifPresent(work);
        seconds = Math.rint((System.nanoTime() - start) / 1e7) / 100;
    }

    private void follow(Plan plan) {
        attempt(() -> {
            FilledBands filled = FilledBands.of(
                    plan.potential(), plan.method().solve(calculation.crystal(), plan.potential(), this), this);
            findings.zero(filled);
            bands = Optional.of(filled);
        });
        for (Analysis analysis : bands.isEmpty() ? List.<Analysis>of() : plan.analyses()) {
            if (!piece.isPoint()) {
                attempt(() -> analysis.analyse(bands.get(), this));
                means.progress().soFar(result());
            } else if (analysis.givesNumbers()) {
                attempt(() -> analysis.analyse(bands.get(), this));
            }
        }
    }

    private CalculationResult result() {
        Calculation given = binding.withDefaults();
        return findings.result(
                piece.label(),
                new Calculation(
                        given.crystal(),
                        withChoices(Kind.POTENTIAL, given.potential()),
                        withChoices(Kind.METHOD, given.method()),
                        given.analyses()),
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
        means.progress().line(piece.label() + ": " + message);
    }

    @Override
    public void progress(Chart chart) {
        means.progress().chart(chart);
    }

    @Override
    public List<Crystal> comparedCrystals() {
        return piece.company().crystals();
    }

    @Override
    public Optional<double[]> recall(String key) {
        return means.cache().recall(wholeKey(key));
    }

    @Override
    public void remember(String key, double[] numbers) {
        means.cache()
                .remember(wholeKey(key), numbers)
                .filter(cacheTroubles::add)
                .ifPresent(this::progress);
    }

    @Override
    public List<CalculationResult> repeatFor(List<Crystal> crystals) {
        Piece.Company company = Piece.Company.of(Stream.concat(comparedCrystals().stream(), crystals.stream()));
        List<CalculationResult> results = new ArrayList<>();
        for (Crystal crystal : crystals) {
            String label = piece.label() + ", cell " + (results.size() + 1) + " of " + crystals.size();
            Calculation other = new Calculation(crystal, calculation.potential(), calculation.method(), List.of());
            CalculationRun run = new CalculationRun(means, new Piece(label, other, company, true, false));
            run.timed(plan -> run.attempt(() -> plan.method().solve(crystal, plan.potential(), run)));
            results.add(run.result());
        }
        return results;
    }

    /** Runs a step, and turns its failure into a finding. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (CalculationException | InputException e) {
            findings.lower(
                    Status.FAILED,
                    UserPlugin.blamedFor(e)
                                    .map(name -> "In plug-in " + name + ": ")
                                    .orElse("")
                            + e.getMessage()
                            + suspects(e));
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
                            + " has a fault: " + e + ". Run with --debug to see where." + suspects(e));
        }
    }

    /** A plug-in's wrong value may fail only later, outside its own code. */
    private String suspects(Throwable failure) {
        List<String> names = binding.binder().plugins().stream()
                .filter(plugin -> plugin.build() != null)
                .map(Result.Plugin::name)
                .toList();
        return names.isEmpty() || UserPlugin.blamedFor(failure).isPresent()
                ? ""
                : " This calculation uses the plug-in " + String.join(", ", names) + ".";
    }

    private String wholeKey(String key) {
        return keys.computeIfAbsent(key, this::withAllThatDeterminesIt);
    }

    /** Analyses, and the plug-ins that only they come from, have no part in it. */
    private String withAllThatDeterminesIt(String key) {
        Binder solving = new Binder(means.catalogue(), Optional.of(calculation.crystal()));
        solving.plan(calculation.potential(), calculation.method(), List.of());
        return Json.text(List.of(
                means.catalogue().version(),
                solving.plugins(),
                new Crystal(
                                "",
                                calculation.crystal().lattice(),
                                calculation.crystal().atoms())
                        .withTolerance(calculation.crystal().toleranceBohr()),
                solving.withDefaults(calculation.potential()),
                solving.withDefaults(calculation.method()),
                key));
    }

    private Value withChoices(Kind<?> kind, Value given) {
        if (!(given instanceof Value.Block block)) {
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
