package org.herring.formats;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Lets one thread of one process at a time change a folder. The lock ends with its process, however that ends. */
public final class FolderLock {
    /** A step that may fail on the disk. */
    public interface Step<T> {
        T run() throws IOException;
    }

    private FolderLock() {}

    /** Waits for the folder, and runs the step. Where the file system has no locks, it runs without one. */
    public static synchronized <T> T holding(Path folder, Step<T> step) throws IOException {
        Path marker = Files.createDirectories(folder).resolve(".lock");
        while (true) {
            Optional<String> opened = identity(marker);
            try (FileChannel file = FileChannel.open(marker, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock(file);
                // Each holder removes the file, so the one that was waited for may no longer be the one in the folder.
                if (opened.isPresent() && opened.equals(identity(marker))) {
                    try {
                        return step.run();
                    } finally {
                        Files.deleteIfExists(marker);
                    }
                }
            }
        }
    }

    private static void lock(FileChannel file) throws IOException {
        try {
            file.lock();
        } catch (IOException withoutLocks) {
            // Lustre and NFS are often mounted so, and a result without a lock is better than none.
            if (!file.isOpen()) {
                throw withoutLocks;
            }
        }
    }

    private static Optional<String> identity(Path file) throws IOException {
        try {
            return Optional.of(String.valueOf(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey()));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }
}
