package org.herring.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.formats.Digest;
import org.herring.formats.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    private static final int ENTRY_BYTES = 808;

    @TempDir
    Path folder;

    @Test
    void anEntryThatIsDamagedInAnyWayIsAMiss() throws IOException {
        Cache cache = Cache.in(folder);
        cache.remember("other", filled(2));
        cache.remember("key", filled(1));
        Path entry = folder.resolve(Digest.of("key"));
        byte[] flipped = Files.readAllBytes(entry);
        byte[] cut = Arrays.copyOf(flipped, 400);
        flipped[500] ^= 1;
        for (byte[] damaged : List.of(
                flipped,
                cut,
                new byte[0],
                new byte[8],
                new byte[ENTRY_BYTES],
                Files.readAllBytes(folder.resolve(Digest.of("other"))))) {
            Files.write(entry, damaged);
            assertThat(cache.recall("key")).isEmpty();
        }
        cache.remember("key", filled(3));
        assertThat(cache.recall("key")).contains(filled(3));
    }

    @Test
    void pastTheLimitTheEntryThatWasUsedLongestAgoGoes() throws IOException {
        Cache cache = Cache.in(folder, 3 * ENTRY_BYTES);
        for (int i = 1; i <= 3; i++) {
            cache.remember("key" + i, filled(i));
            Files.setLastModifiedTime(folder.resolve(Digest.of("key" + i)), FileTime.fromMillis(1000L * i));
        }
        cache.recall("key1");
        cache.remember("key4", filled(4));
        cache.remember("larger than the limit", new double[1000]);
        assertThat(Stream.of("key1", "key2", "key3", "key4")
                        .filter(key -> cache.recall(key).isPresent()))
                .containsExactly("key1", "key3", "key4");
        assertThat(cache.usage()).isEqualTo(new Cache.Usage(3, 3 * ENTRY_BYTES));
    }

    @Test
    void clearingRemovesEntriesAndOldPartsButNothingElse() throws IOException {
        Cache cache = Cache.in(folder);
        cache.remember("key", filled(1));
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve("." + new UUID(1, 2) + ".partial")), FileTime.fromMillis(1000));
        Path notes = Files.createFile(folder.resolve("notes.txt"));
        cache.clear();
        assertThat(TextFiles.list(folder, ".*")).containsExactly(notes);
    }

    @Test
    void aCacheThatCannotBeWrittenSaysSoAndStopsNothing() throws IOException {
        Cache cache = Cache.in(Files.createFile(folder.resolve("file")).resolve("below"));
        assertThat(cache.remember("key", filled(1))).get().asString().startsWith("nothing is cached");
        assertThat(cache.recall("key")).isEmpty();
    }

    /** Caches share nothing but the folder, so threads meet there as processes do. */
    @Test
    void runsThatShareACacheNeverSeeAMixture() throws Exception {
        AtomicInteger hits = new AtomicInteger();
        try (ExecutorService pool = Executors.newFixedThreadPool(4)) {
            List<Future<?>> runs = IntStream.range(0, 4)
                    .<Future<?>>mapToObj(run -> pool.submit(() -> {
                        Cache cache = Cache.in(folder, 2 * ENTRY_BYTES);
                        for (int i = 0; i < 60; i++) {
                            assertThat(cache.remember("key" + i % 3, filled(run)))
                                    .isEmpty();
                            cache.recall("key" + i % 3).ifPresent(found -> {
                                assertThat(found).isEqualTo(filled(found[0]));
                                hits.incrementAndGet();
                            });
                        }
                    }))
                    .toList();
            for (Future<?> run : runs) {
                run.get();
            }
        }
        assertThat(hits).hasPositiveValue();
    }

    private static double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(100).toArray();
    }
}
