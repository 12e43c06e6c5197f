package org.herring.runner;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.herring.formats.TextFiles;

/** Arrays of numbers on disk, by a key of any length. An entry that is damaged or cannot be written is a miss. */
public final class Cache {
    /** Stores nothing. */
    public static final Cache OFF = new Cache(Optional.empty());

    private final Optional<Path> folder;

    private Cache(Optional<Path> folder) {
        this.folder = folder;
    }

    public static Cache in(Path folder) {
        return new Cache(Optional.of(folder));
    }

    /** The user's cache, in the folder that the launcher names. */
    public static Cache ofUser() {
        return new Cache(
                Optional.ofNullable(System.getProperty("herring.cache")).map(root -> Path.of(root, "potentials")));
    }

    Optional<double[]> recall(String key) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file(key)));
            if (bytes.remaining() < Long.BYTES || bytes.getLong() != checksum(bytes.array())) {
                return Optional.empty();
            }
            double[] numbers = new double[bytes.remaining() / Double.BYTES];
            bytes.asDoubleBuffer().get(numbers);
            return Optional.of(numbers);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    void remember(String key, double[] numbers, Progress progress) {
        if (folder.isEmpty()) {
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Double.BYTES * numbers.length);
        bytes.position(Long.BYTES).asDoubleBuffer().put(numbers);
        bytes.putLong(0, checksum(bytes.array()));
        try {
            Files.createDirectories(folder.get());
            TextFiles.write(file(key), bytes.array());
        } catch (IOException e) {
            progress.line("nothing is cached in " + folder.get() + ": " + TextFiles.reason(e));
        }
    }

    private Path file(String key) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
            return folder.orElseThrow().resolve(HexFormat.of().formatHex(digest));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** That of all but the first eight bytes, which hold it. */
    private static long checksum(byte[] entry) {
        CRC32C checksum = new CRC32C();
        checksum.update(entry, Long.BYTES, entry.length - Long.BYTES);
        return checksum.getValue();
    }
}
