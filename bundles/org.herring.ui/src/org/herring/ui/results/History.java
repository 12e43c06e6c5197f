package org.herring.ui.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.formats.ResultFile;
import org.herring.formats.TextFiles;
import org.herring.ui.Signal;
import org.herring.ui.Ui;
import org.osgi.framework.FrameworkUtil;

/** The earlier runs. Each is a copy of its result file in a numbered folder of the workspace, beside a few facts. */
public final class History {
    /**
     * A run, by what is known without reading its result.
     *
     * @param name what the user calls it, or empty
     */
    public record Entry(
            int number,
            String name,
            String file,
            String overrides,
            Instant time,
            boolean isConverged,
            Optional<Path> input) {
        public String label() {
            return name.isEmpty() ? number + ": " + file + (overrides.isEmpty() ? "" : ", " + overrides) : name;
        }
    }

    private static final String FACTS = "run.properties";

    /** The newest first. */
    public static final Signal<List<Entry>> ENTRIES = new Signal<>(stored());

    /** The runs that the views show: the first, and the others over it where they can be. */
    public static final Signal<List<Run>> SHOWN = new Signal<>(List.of());

    private History() {}

    /** Keeps a result. */
    public static synchronized Run add(Result result, Optional<Path> input) throws IOException {
        int number = 1 + numbers().max().orElse(0);
        Properties facts = new Properties();
        facts.putAll(Map.of(
                "file",
                result.source().file(),
                "overrides",
                String.join(", ", result.source().overrides()),
                "time",
                Instant.now().toString(),
                "converged",
                Boolean.toString(result.isConverged()),
                "input",
                input.map(Path::toString).orElse("")));
        Files.createDirectories(folder(number));
        TextFiles.write(
                folder(number).resolve(ResultFile.NAME), ResultFile.text(result).getBytes(StandardCharsets.UTF_8));
        Entry entry = store(number, facts);
        ENTRIES.set(Stream.concat(Stream.of(entry), ENTRIES.get().stream()).toList());
        return new Run(Optional.of(entry), input, result);
    }

    public static Run read(Entry entry) throws IOException {
        return new Run(
                Optional.of(entry),
                entry.input(),
                ResultFile.read(folder(entry.number()).resolve(ResultFile.NAME)));
    }

    /** Gives a run a name for the list and for legends; an empty one brings back its number. */
    public static synchronized void rename(Entry entry, String name) throws IOException {
        Properties facts = facts(entry.number());
        facts.setProperty("name", name.strip());
        Entry renamed = store(entry.number(), facts);
        ENTRIES.set(ENTRIES.get().stream()
                .map(other -> other.equals(entry) ? renamed : other)
                .toList());
        SHOWN.set(SHOWN.get().stream()
                .map(run -> run.entry().equals(Optional.of(entry))
                        ? new Run(Optional.of(renamed), run.input(), run.result())
                        : run)
                .toList());
    }

    /** Forgets a run; the files beside its input stay. */
    static synchronized void remove(Entry entry) throws IOException {
        for (Path file : List.of(
                folder(entry.number()).resolve(FACTS), folder(entry.number()).resolve(ResultFile.NAME))) {
            Files.deleteIfExists(file);
        }
        ENTRIES.set(ENTRIES.get().stream().filter(other -> !other.equals(entry)).toList());
    }

    /** Shows a run alone, and brings up the views that have something of it, unless they are up for it already. */
    public static void show(Run run) {
        List<CalculationResult> calculations = run.result().calculations();
        SHOWN.set(List.of(run));
        Ui.later(() -> {
            if (calculations.stream().anyMatch(each -> !each.charts().isEmpty())) {
                Ui.reveal(ChartView.ID);
            }
            Ui.reveal(
                    calculations.stream().noneMatch(CalculationResult::isOverview)
                                    && calculations.stream()
                                            .anyMatch(each -> !each.studied().isEmpty())
                            ? ConvergenceView.ID
                            : TableView.ID);
        });
    }

    public static void showLatest() {
        try {
            SHOWN.set(
                    ENTRIES.get().isEmpty()
                            ? List.of()
                            : List.of(read(ENTRIES.get().getFirst())));
        } catch (IOException reportedWhenItIsChosen) {
            SHOWN.set(List.of());
        }
    }

    /** A folder without its facts is that of a run that was removed or never stored whole. */
    private static List<Entry> stored() {
        List<Entry> entries = new ArrayList<>();
        for (int number : numbers()
                .sorted()
                .filter(each -> Files.exists(folder(each).resolve(FACTS)))
                .toArray()) {
            try {
                entries.add(entry(number, facts(number)));
            } catch (IOException | RuntimeException e) {
                Ui.log(e);
            }
        }
        return List.copyOf(entries.reversed());
    }

    private static Properties facts(int number) throws IOException {
        try (InputStream in = Files.newInputStream(folder(number).resolve(FACTS))) {
            Properties facts = new Properties();
            facts.load(in);
            return facts;
        }
    }

    private static Entry store(int number, Properties facts) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        facts.store(text, null);
        TextFiles.write(folder(number).resolve(FACTS), text.toByteArray());
        return entry(number, facts);
    }

    private static Entry entry(int number, Properties facts) {
        return new Entry(
                number,
                facts.getProperty("name", ""),
                facts.getProperty("file"),
                facts.getProperty("overrides"),
                Instant.parse(facts.getProperty("time")),
                Boolean.parseBoolean(facts.getProperty("converged")),
                Optional.of(facts.getProperty("input"))
                        .filter(path -> !path.isEmpty())
                        .map(Path::of));
    }

    private static IntStream numbers() {
        return Arrays.stream(Objects.requireNonNullElse(
                        folder(0).getParent().toFile().list(), new String[0]))
                .filter(name -> name.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt);
    }

    private static Path folder(int number) {
        return Platform.getStateLocation(FrameworkUtil.getBundle(History.class))
                .toPath()
                .resolve("runs/" + number);
    }
}
