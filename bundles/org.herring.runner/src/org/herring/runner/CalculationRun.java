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
import org.herring.analysis.LevelsAtPoints;
import org.herring.analysis.filling.FilledBands;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.capability.Spinors;
import org.herring.api.capability.TotalEnergy;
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
import org.herring.crystal.units.Unit;
import org.herring.formats.Json;
import org.herring.numerics.Workers;
import org.herring.numerics.algebra.LibraryFailure;

/** One calculation, from its values to its result. A failure ends up in that, and loses nothing that came before. */
final class CalculationRun implements RunContext {
    /** What the calculations of one job share. */
    record Resources(Catalogue catalogue, Workers workers, Cache cache, Progress progress) {}

    private final Resources resources;
    private final Task task;
    private final Calculation calculation;
    private final BoundCalculation binding;
    private final ResultBuilder resultBuilder;

    private final Map<String, String> keys = new ConcurrentHashMap<>();
    private final Set<String> cacheTroubles = ConcurrentHashMap.newKeySet();
    private Optional<FilledBands> bands = Optional.empty();

    private double seconds;

    CalculationRun(Resources resources, Task task) {
        this.resources = resources;
        this.task = task;
        calculation = task.calculation();
        resultBuilder = new ResultBuilder(task.label());
        binding = new BoundCalculation(resources.catalogue(), calculation);
        binding.binder().findings().stream()
                .filter(Finding::isError)
                .forEach(error -> resultBuilder.lower(Status.FAILED, error.message()));
    }

    TaskResult run() {
        repeatRemarks();
        timed(this::follow);
        // The levels at the named points measure the change from row to row, whatever else was asked for.
        List<Levels> probes = new ArrayList<>();
        bands.filter(filled -> task.isRow())
                .ifPresent(filled -> attempt(() -> probes.addAll(LevelsAtPoints.atNamedPoints(filled, this))));
        return TaskResult.of(result(), probes, binding);
    }

    /** What the editor says of the input belongs in the result too. */
    private void repeatRemarks() {
        Bonds.doubt(calculation.crystal()).ifPresent(resultBuilder::warn);
        for (Crystal.Remark remark : calculation.crystal().remarks()) {
            if (remark.isWarning()) {
                resultBuilder.warn(remark.text());
            } else {
                resultBuilder.note(remark.text());
            }
        }
        attempt(() -> Symmetry.of(calculation.crystal()).nearMiss().ifPresent(resultBuilder::note));
        // A point of a study is meant to be coarse, so a doubt about its settings is no more than a note.
        binding.binder().findings().stream()
                .filter(finding -> !finding.isError())
                .map(Finding::message)
                .forEach(task.isPoint() ? resultBuilder::note : resultBuilder::warn);
    }

    private void timed(Consumer<Plan> work) {
        long start = System.nanoTime();
        binding.plan().ifPresent(work);
        seconds = Math.rint((System.nanoTime() - start) / 1e7) / 100;
    }

    private void follow(Plan plan) {
        attempt(() -> {
            FilledBands filled = FilledBands.of(plan.potential(), solve(plan), this);
            resultBuilder.zero(filled);
            bands = Optional.of(filled);
        });
        for (Analysis analysis : bands.isEmpty() ? List.<Analysis>of() : plan.analyses()) {
            if (!task.isPoint()) {
                attempt(() -> analysis.analyse(bands.get(), this));
                resources.progress().soFar(result());
            } else if (analysis.givesNumbers()) {
                attempt(() -> analysis.analyse(bands.get(), this));
            }
        }
    }

    /** The method's solver, held to what the method declared. */
    private BandSolver solve(Plan plan) {
        BandSolver solver = plan.method().solve(calculation.crystal(), plan.potential(), this);
        boolean hasSpinors = plan.method().capabilities(plan.potential()).contains(Spinors.class);
        if (solver.electronsPerBand() != (hasSpinors ? 1 : 2)) {
            throw new CalculationException("The method's solver has electronsPerBand = " + solver.electronsPerBand()
                    + ". That must be 1 if the method declares the capability Spinors, and else 2.");
        }
        solver.capability(TotalEnergy.class)
                .ifPresent(energy -> resultBuilder.value(
                        "totalEnergy", Unit.ELECTRONVOLT.fromAtomic(energy.totalEnergyHartree()), "eV"));
        return solver;
    }

    private CalculationResult result() {
        Calculation given = binding.withDefaults();
        return resultBuilder.result(
                task.label(),
                new Calculation(
                        given.crystal(),
                        withChoices(Kind.POTENTIAL, given.potential()),
                        withChoices(Kind.METHOD, given.method()),
                        given.analyses()),
                seconds);
    }

    @Override
    public ResultBuilder report() {
        return resultBuilder;
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return resources.workers().map(count, task);
    }

    @Override
    public void progress(String message) {
        resources.progress().line(task.label() + ": " + message);
    }

    @Override
    public void progress(Chart chart) {
        resources.progress().chart(chart);
    }

    @Override
    public List<Crystal> comparedCrystals() {
        return task.compared().crystals();
    }

    @Override
    public Optional<double[]> recall(String key) {
        return resources.cache().recall(wholeKey(key));
    }

    @Override
    public void remember(String key, double[] numbers) {
        resources
                .cache()
                .remember(wholeKey(key), numbers)
                .filter(cacheTroubles::add)
                .ifPresent(this::progress);
    }

    @Override
    public List<CalculationResult> repeatFor(List<Crystal> crystals) {
        Task.ComparedCrystals compared =
                Task.ComparedCrystals.of(Stream.concat(comparedCrystals().stream(), crystals.stream()));
        List<CalculationResult> results = new ArrayList<>();
        for (Crystal crystal : crystals) {
            String label = task.label() + ", cell " + (results.size() + 1) + " of " + crystals.size();
            Calculation other = new Calculation(crystal, calculation.potential(), calculation.method(), List.of());
            CalculationRun run =
                    new CalculationRun(resources, new Task(task.owner(), label, other, compared, true, false));
            run.timed(plan -> run.attempt(() -> run.solve(plan)));
            results.add(run.result());
        }
        return results;
    }

    /** Runs a step, and turns its failure into a warning of a failed result. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (CalculationException | InputException | LibraryFailure e) {
            resultBuilder.lower(
                    Status.FAILED,
                    UserPlugin.blamedFor(e)
                                    .map(name -> "In plug-in " + name + ": ")
                                    .orElse("")
                            + e.getMessage()
                            + suspects(e));
        } catch (OutOfMemoryError e) {
            resultBuilder.lower(
                    Status.FAILED,
                    "The memory ran out. Use a smaller basis or fewer k points or threads, "
                            + "or allow more, as with HERRING_JAVA_OPTS=-Xmx16g.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            resources.progress().fault(e);
            resultBuilder.lower(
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
        Binder solving = new Binder(resources.catalogue(), Optional.of(calculation.crystal()));
        solving.plan(calculation.potential(), calculation.method(), List.of());
        return Json.outline(List.of(
                resources.catalogue().version(),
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
        resources
                .catalogue()
                .find(kind, block.name())
                .ifPresent(component -> resultBuilder.chosenValues().forEach((parameter, value) -> {
                    if (component.parameterNames().contains(parameter)) {
                        entries.put(parameter, value);
                    }
                }));
        return new Value.Block(block.name(), entries);
    }
}
