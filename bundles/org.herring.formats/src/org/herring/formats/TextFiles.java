package org.herring.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads text however it was saved, and writes files so that none is ever seen half written. */
public final class TextFiles {
    /** The form of the temporary names, which only a killed process leaves behind. */
    public static final String PARTIAL = "\\.[0-9a-f-]{36}\\.partial";

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFiles() {}

    /** The text of a file of at most so many megabytes, with each line ending in a line feed. */
    public static String read(Path file, int mostMegabytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostMegabytes << 20);
            if (in.read() >= 0) {
                throw new IOException("it is larger than the limit of " + mostMegabytes + " MB");
            }
            String text = decode(bytes);
            if (text.indexOf(0) >= 0) {
                throw new IOException("it is not a text file");
            }
            return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        }
    }

    /** The form of Unicode that the bytes declare or are, and else the code page of western Windows. */
    public static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.matches("fffe.*|(?!00)..00.*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.matches("feff.*|00(?!00)...*")) {
            return StandardCharsets.UTF_16BE;
        }
        // A file may have a stray byte, but text in a code page is hardly ever valid UTF-8 by chance.
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        long invalid = asUtf8.chars().filter(c -> c == '\uFFFD').count();
        long valid = asUtf8.chars().filter(c -> c > Byte.MAX_VALUE).count() - invalid;
        return start.startsWith("efbbbf") || valid >= invalid ? StandardCharsets.UTF_8 : WINDOWS;
    }

    /** The entries of a folder whose names have some form, in the order of the names; none if there is no folder. */
    public static List<Path> list(Path folder, String regex) throws IOException {
        Pattern form = Pattern.compile(regex);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            form.matcher(entry.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        } catch (NoSuchFileException absent) {
            return List.of();
        }
    }

    /** Writes under a temporary name, and moves the file into place once it is on the disk. */
    public static void write(Path file, byte[] content) throws IOException {
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try (FileChannel out = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                Channels.newOutputStream(out).write(content);
                out.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** The cause of a failure as a phrase; most of these exceptions have only a path for a message. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> "there is no such file or folder";
            case AccessDeniedException denied -> "permission is denied";
            case FileAlreadyExistsException taken -> taken.getFile() + " is a file, not a folder";
            case FileSystemException other
            when other.getReason() != null -> other.getReason().toLowerCase(Locale.ROOT);
            default -> failure.getMessage();
        };
    }

    private static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes));
    }
}
