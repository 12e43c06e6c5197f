import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Fails if a program or library for x86-64 in a folder, inside jars too, needs a symbol version that Rocky Linux 8
 * lacks. Usage: {@code java GlibcCheck.java FOLDER}.
 */
public final class GlibcCheck {
    /** Those of glibc 2.28, and of the libstdc++ of GCC 8. */
    private static final Map<String, String> NEWEST = Map.of("GLIBC", "2.28", "GLIBCXX", "3.4.25", "CXXABI", "1.3.11");

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] ELF_64_LITTLE_ENDIAN = {0x7f, 'E', 'L', 'F', 2, 1};
    private static final int EM_X86_64 = 62;
    private static final int SHT_GNU_VERNEED = 0x6ffffffe;

    private final Map<String, String> highest = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private int binaries;

    private GlibcCheck() {}

    public static void main(String[] arguments) throws IOException {
        GlibcCheck check = new GlibcCheck();
        Path folder = Path.of(arguments[0]);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    check.read(folder.relativize(file).toString(), in);
                }
            }
        }
        if (check.binaries == 0) {
            check.faults.add(folder + " holds no native library");
        }
        System.out.println(check.binaries + " native files need at most " + check.highest);
        check.faults.forEach(fault -> System.out.println("error: " + fault));
        System.exit(check.faults.isEmpty() ? 0 : 1);
    }

    /** Files are told by their first bytes, since libraries have all kinds of names. */
    private void read(String name, InputStream in) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(in, ELF_64_LITTLE_ENDIAN.length);
        byte[] head = whole.readNBytes(ELF_64_LITTLE_ENDIAN.length);
        whole.unread(head);
        if (Arrays.equals(Arrays.copyOf(head, ZIP.length), ZIP)) {
            ZipInputStream zip = new ZipInputStream(whole);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                read(name + "!" + entry.getName(), zip);
            }
        } else if (Arrays.equals(head, ELF_64_LITTLE_ENDIAN)) {
            ByteBuffer elf = ByteBuffer.wrap(whole.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            if (elf.getShort(0x12) == EM_X86_64) {
                binaries++;
                neededVersions(name, elf).forEach(version -> judge(name, version));
            }
        }
    }

    /** From the section .gnu.version_r, which is what the dynamic linker checks. The offsets are those of elf.h. */
    private List<String> neededVersions(String name, ByteBuffer elf) {
        int table = (int) elf.getLong(0x28);
        int entrySize = elf.getShort(0x3a);
        int sections = Short.toUnsignedInt(elf.getShort(0x3c));
        if (sections == 0) {
            faults.add(name + " has no sections that say what it needs");
        }
        List<String> versions = new ArrayList<>();
        for (int section = table; section < table + sections * entrySize; section += entrySize) {
            if (elf.getInt(section + 4) == SHT_GNU_VERNEED) {
                int strings = (int) elf.getLong(table + elf.getInt(section + 0x28) * entrySize + 0x18);
                int library = (int) elf.getLong(section + 0x18);
                for (int i = 0; i < elf.getInt(section + 0x2c); i++, library += elf.getInt(library + 12)) {
                    int version = library + elf.getInt(library + 8);
                    for (int j = 0; j < elf.getShort(library + 2); j++, version += elf.getInt(version + 12)) {
                        versions.add(text(elf, strings + elf.getInt(version + 8)));
                    }
                }
            }
        }
        return versions;
    }

    /** Versions with no number, such as GLIBC_ABI_DT_RELR, are all later than these. */
    private void judge(String name, String version) {
        String[] parts = version.split("_", 2);
        String newest = NEWEST.get(parts[0]);
        if (newest == null) {
            return;
        }
        boolean isNumber = parts[1].matches("[0-9.]+");
        if (isNumber) {
            highest.merge(parts[0], parts[1], (one, other) -> isLater(one, other) ? one : other);
        }
        if (!isNumber || isLater(parts[1], newest)) {
            faults.add(name + " needs " + version + ", and at most " + newest + " is allowed");
        }
    }

    private static boolean isLater(String one, String other) {
        return Arrays.compare(numbers(one), numbers(other)) > 0;
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }

    private static String text(ByteBuffer bytes, int start) {
        StringBuilder text = new StringBuilder();
        for (int at = start; bytes.get(at) != 0; at++) {
            text.append((char) bytes.get(at));
        }
        return text.toString();
    }
}
