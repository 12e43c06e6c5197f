package org.herring.tests;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Plan;
import org.herring.api.job.Calculation;
import org.herring.api.job.Source;
import org.herring.language.meaning.XtalFile;

/** Gives a test the solver that an input's method makes, with no runner around it. */
final class Solvers {
    private Solvers() {}

    static BandSolver of(String input) {
        return of(input, warning -> {});
    }

    static BandSolver of(String input, Consumer<String> warnings) {
        Calculation calculation = new XtalFile(new Source("", input, List.of()), Path.of(""))
                .job(Optional.empty())
                .tasks()
                .getFirst()
                .calculation();
        Plan plan = new Binder(Catalogue.installed(), Optional.of(calculation.crystal()))
                .plan(calculation.potential(), calculation.method(), List.of())
                .orElseThrow();
        return plan.method().solve(calculation.crystal(), plan.potential(), quiet(RunContext.class, warnings));
    }

    /** Runs tasks in turn, remembers nothing and keeps only the warnings. */
    private static <T> T quiet(Class<T> type, Consumer<String> warnings) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, with) -> {
            if (method.getName().equals("inParallel")) {
                return IntStream.range(0, (Integer) with[0])
                        .mapToObj((IntFunction<?>) with[1])
                        .toList();
            }
            if (method.getName().equals("warn")) {
                warnings.accept((String) with[0]);
            }
            Class<?> result = method.getReturnType();
            return result == Report.class
                    ? quiet(result, warnings)
                    : result == List.class ? List.of() : result == Optional.class ? Optional.empty() : null;
        }));
    }
}
