package org.herring.runner;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.herring.formats.Digest;
import org.herring.formats.TextFiles;

/**
 * Arrays of numbers on disk, by a key of any length. An entry that is damaged or cannot be written is a miss. Past the
 * limit on their size, those that were used longest ago go. Any number of processes may share the folder.
 */
public final class Cache {
    /** Stores nothing. */
    public static final Cache OFF = new Cache(Optional.empty(), 0);

    /** The environment variable that sets the limit. */
    public static final String LIMIT_VARIABLE = "HERRING_CACHE_MB";

    private static final long USUAL_LIMIT_BYTES = 2000L << 20;
    private static final Duration LONGEST_WRITE = Duration.ofHours(1);

    private final Optional<Path> folder;
    private final long limitBytes;

    /** Some entries, and the space that they take. */
    public record Usage(int entries, long bytes) {}

    private record Entry(File file, long bytes, long lastUsed) {}

    private Cache(Optional<Path> folder, long limitBytes) {
        this.folder = folder;
        this.limitBytes = limitBytes;
    }

    public static Cache in(Path folder) {
        return in(folder, USUAL_LIMIT_BYTES);
    }

    public static Cache in(Path folder, long limitBytes) {
        return new Cache(Optional.of(folder), limitBytes);
    }

    /**
     * The user's cache, in the folder that the launcher names.
     *
     * @throws IOException with a message for the user, if the limit that the environment sets is no number
     */
    public static Cache ofUser() throws IOException {
        String megabytes = System.getenv().getOrDefault(LIMIT_VARIABLE, "").strip();
        if (!megabytes.matches("\\d{0,9}")) {
            throw new IOException(
                    LIMIT_VARIABLE + " is '" + megabytes + "'. Set it to a whole number of megabytes, such as 500.");
        }
        return new Cache(
                Optional.ofNullable(System.getProperty("herring.cache")).map(root -> Path.of(root, "potentials")),
                megabytes.isEmpty() ? USUAL_LIMIT_BYTES : Long.parseLong(megabytes) << 20);
    }

    public Optional<Path> folder() {
        return folder;
    }

    public long limitBytes() {
        return limitBytes;
    }

    public Usage usage() throws IOException {
        List<Entry> entries = entries(Digest.FORM);
        return new Usage(
                entries.size(), entries.stream().mapToLong(Entry::bytes).sum());
    }

    /** Removes every entry, and no other file. */
    public void clear() throws IOException {
        trimTo(-1);
    }

    Optional<double[]> recall(String key) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file(key)));
            if (bytes.remaining() < Long.BYTES || bytes.getLong() != checksum(key, bytes.array())) {
                return Optional.empty();
            }
            double[] numbers = new double[bytes.remaining() / Double.BYTES];
            bytes.asDoubleBuffer().get(numbers);
            file(key).toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(numbers);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Stores the numbers, or says why they could not be. */
    Optional<String> remember(String key, double[] numbers) {
        if (folder.isEmpty()
                || Long.BYTES + (long) Double.BYTES * numbers.length > Math.min(limitBytes, Integer.MAX_VALUE)) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Double.BYTES * numbers.length);
        bytes.position(Long.BYTES).asDoubleBuffer().put(numbers);
        bytes.putLong(0, checksum(key, bytes.array()));
        try {
            Files.createDirectories(folder.get());
            TextFiles.write(file(key), bytes.array());
            trimTo(limitBytes);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("nothing is cached in " + folder.get() + ": " + TextFiles.reason(e));
        }
    }

    private void trimTo(long mostBytes) throws IOException {
        for (Entry partial : entries(TextFiles.PARTIAL)) {
            if (partial.lastUsed() > 0 && partial.lastUsed() < System.currentTimeMillis() - LONGEST_WRITE.toMillis()) {
                Files.deleteIfExists(partial.file().toPath());
            }
        }
        long kept = 0;
        for (Entry entry : entries(Digest.FORM)) {
            kept += entry.bytes();
            if (kept > mostBytes) {
                Files.deleteIfExists(entry.file().toPath());
            }
        }
    }

    /** The last used comes first. One that another process has just removed has no size and no time. */
    private List<Entry> entries(String form) throws IOException {
        return folder.isEmpty()
                ? List.of()
                : TextFiles.list(folder.get(), form).stream()
                        .map(Path::toFile)
                        .map(file -> new Entry(file, file.length(), file.lastModified()))
                        .sorted(Comparator.comparingLong(Entry::lastUsed).reversed())
                        .toList();
    }

    private Path file(String key) {
        return folder.orElseThrow().resolve(Digest.of(key));
    }

    /** That of the key and of all but the first eight bytes, which hold it. */
    private static long checksum(String key, byte[] entry) {
        CRC32C checksum = new CRC32C();
        checksum.update(key.getBytes(StandardCharsets.UTF_8));
        checksum.update(entry, Long.BYTES, entry.length - Long.BYTES);
        return checksum.getValue();
    }
}
