import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.herring.analysis.LevelsAtPoints;
import org.herring.analysis.filling.BandEdges;
import org.herring.atom.FreeAtom;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.operators.Hamiltonian;
import org.herring.engine.solver.Density;
import org.herring.engine.solver.Eigensolver;
import org.herring.engine.solver.OpwSolver;
import org.herring.engine.terms.ElectrostaticTerm;
import org.herring.engine.terms.ExchangeCorrelationTerm;

/** Where a run on one thread spends its time, from samples of its stack, so the engine carries no timers. */
final class Profile {
    private static final long NANOSECONDS_BETWEEN_SAMPLES = 1_000_000;

    /** A sample counts for the first of these whose pattern some frame matches. */
    private record Part(String name, String pattern) {}

    private static final List<Part> STAGES = List.of(
            new Part("free atoms", method(FreeAtom.class, "<init>")),
            new Part(
                    "edges, levels",
                    any(OpwSolver.class, LevelsAtPoints.class) + "|" + method(BandEdges.class, "find")),
            new Part("basis", method(KPointBasis.class, "<init>")),
            new Part("states", any(Eigensolver.class)),
            new Part("density", any(Density.class)),
            new Part("xc", method(ExchangeCorrelationTerm.class, "evaluate")),
            new Part("Coulomb", method(ElectrostaticTerm.class, "evaluate")),
            new Part("one-centre", method(Hamiltonian.class, "of")),
            new Part("set-up", "KohnShamSystem|symmetry\\."),
            new Part("other", "."));
    private static final List<Part> LIBRARIES = List.of(
            new Part("BLAS", "cblas_"),
            new Part("LAPACK", "LAPACKE?_"),
            new Part("FFT", "FourierBox"),
            new Part("Java", "."));

    private final Map<String, Integer> stacks = new TreeMap<>();

    Profile(Runnable work) {
        Thread worker = Thread.currentThread();
        AtomicBoolean running = new AtomicBoolean(true);
        Thread sampler = Thread.ofPlatform().start(() -> {
            while (running.get()) {
                LockSupport.parkNanos(NANOSECONDS_BETWEEN_SAMPLES);
                stacks.merge(sample(worker), 1, Integer::sum);
            }
        });
        work.run();
        running.set(false);
        try {
            sampler.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** By its class, so that a renaming breaks the build and not the figures. */
    private static String method(Class<?> type, String name) {
        return Pattern.quote(type.getName() + "." + name);
    }

    private static String any(Class<?>... types) {
        return String.join(
                "|", Arrays.stream(types).map(type -> method(type, "")).toList());
    }

    private static String sample(Thread worker) {
        return String.join(
                " ",
                Arrays.stream(worker.getStackTrace())
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
    }

    String byStage() {
        return shares(STAGES);
    }

    String byLibrary() {
        return shares(LIBRARIES);
    }

    private String shares(List<Part> parts) {
        int all = stacks.values().stream().mapToInt(Integer::intValue).sum();
        int[] counts = new int[parts.size()];
        stacks.forEach((stack, count) -> counts[
                parts.indexOf(parts.stream()
                        .filter(part ->
                                Pattern.compile(part.pattern()).matcher(stack).find())
                        .findFirst()
                        .orElseThrow())] += count);
        return String.join(
                ", ",
                parts.stream()
                        .map(part -> part.name() + " " + Math.round(100.0 * counts[parts.indexOf(part)] / all) + " %")
                        .toList());
    }
}
