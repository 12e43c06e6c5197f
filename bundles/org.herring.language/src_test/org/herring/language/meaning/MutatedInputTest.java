package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.formats.Json;
import org.herring.language.text.Diagnostic;
import org.herring.testing.Samples;

/**
 * Whatever is done to an example, reading it gives a job or messages that point into the text. For a longer search, set
 * the system property herring.mutations to the number of texts for each seed.
 */
class MutatedInputTest {
    private static final Pattern WORD = Pattern.compile("\\d+(\\.\\d+)?|\\p{L}+|[^\\s]");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e-300",
            "1e300",
            "1e999",
            "2147483648",
            "1000",
            "1e-9",
            "90",
            "180",
            "1/0",
            "5,4");
    private static final List<String> ODDITIES = List.of(
            "[]",
            "{}",
            "[[]]",
            "(0, 0, 0)",
            "\"\"",
            "\"",
            "/*",
            "//",
            "\u0000",
            "\uD800",
            "\uFEFF",
            "İ",
            "😀",
            "true",
            "^",
            "-",
            "bohr^9",
            "n",
            "\n");
    private static final List<String> SAMPLES = samples();

    @Property(seed = "9", tries = 40, shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void aMutatedExampleGivesAJobOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = Integer.getInteger("herring.mutations", 10); i > 0; i--) {
            String text = SAMPLES.get(random.nextInt(SAMPLES.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = mutated(text, random);
            }
            check(text);
        }
    }

    private static void check(String text) {
        // The bound is there to tell a hang, and is a thousand times the usual.
        assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> assertThatCode(() -> read(text)).as("%s", text).doesNotThrowAnyException(),
                () -> text);
    }

    private static void read(String text) {
        XtalFile file = new XtalFile(new Source("", text, List.of()), Samples.ROOT.resolve("examples"));
        for (Diagnostic diagnostic : file.diagnostics()) {
            assertThat(diagnostic.span().end()).isBetween(0, text.length());
            assertThat(diagnostic.line("", text)).doesNotContain("Exception", "java.", "null");
            diagnostic
                    .fixes()
                    .forEach(fix -> fix.edits()
                            .forEach(edit -> assertThat(edit.span().end()).isBetween(0, text.length())));
        }
        if (file.isSound() && !file.tasks().isEmpty()) {
            String job = Json.text(file.job(Optional.empty()));
            assertThat(Json.text(Json.read(job, Job.class))).isEqualTo(job);
        }
    }

    private static String mutated(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty()) {
            return text;
        }
        int kind = random.nextInt(12);
        List<MatchResult> numbers = words.stream()
                .filter(word -> Character.isDigit(word.group().charAt(0)))
                .toList();
        MatchResult place = any(kind > 7 && !numbers.isEmpty() ? numbers : words, random);
        String before = text.substring(0, place.start());
        String after = text.substring(place.end());
        return switch (kind) {
            case 0 -> before + after;
            case 1 ->
                before + place.group().substring(0, random.nextInt(place.group().length()));
            case 2 -> before + any(ODDITIES, random) + place.group() + after;
            case 3, 8 -> before + any(ODDITIES, random) + after;
            case 4, 9 -> before + any(words, random).group() + after;
            case 5 -> before + (char) random.nextInt(0x250) + after;
            case 6 -> text.replaceFirst(Pattern.quote(any(text.lines().toList(), random)), "");
            case 7 ->
                before.substring(0, before.lastIndexOf('\n') + 1)
                        + any(any(SAMPLES, random).lines().toList(), random) + "\n"
                        + text.substring(before.lastIndexOf('\n') + 1);
            default -> before + any(NUMBERS, random) + after;
        };
    }

    private static <T> T any(List<T> choice, Random random) {
        return choice.get(random.nextInt(choice.size()));
    }

    /** The examples that need no plug-in, without the comments in which most edits would be lost. */
    private static List<String> samples() {
        List<String> texts = new ArrayList<>(List.of(Samples.STUDY));
        try (Stream<Path> files = Files.walk(Samples.ROOT.resolve("examples"))) {
            for (Path file : files.filter(each -> each.toString().matches("(?!.*examples/plugins/).*\\.xtal"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file).replaceAll("//.*", "").replaceAll("\n\\s*\n", "\n"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }
}
