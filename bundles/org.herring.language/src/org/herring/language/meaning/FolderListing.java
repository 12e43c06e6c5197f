package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import org.herring.formats.TextFiles;

/**
 * The files that a folder's name or a pattern stands for. A pattern is a shell's, but blind to letter case, and in it
 * {@code **} stands for any number of folders. Hidden files and Herring's own inputs are left out.
 *
 * @param files by their paths from the last folder that is named in full, in the order of those
 * @param isPattern whether the files were chosen by their names
 */
record FolderListing(SortedMap<String, Path> files, boolean isPattern) {
    private static final int MOST_FILES = 2000;

    /** The editor asks at every keystroke, also while a pattern is half written and covers a whole disk. */
    private static final int MOST_ENTRIES = 100_000;

    private static final String WILDCARD = ".*[*?\\[{].*";
    private static final String ANY_FOLDERS = "**";

    /** Whether a name is that of a folder, or is a pattern. A file whose own name looks like a pattern is that file. */
    static boolean isMeant(Path base, String name) {
        try {
            Path path = base.resolve(name);
            return !name.isBlank() && (Files.isDirectory(path) || name.matches(WILDCARD) && !Files.exists(path));
        } catch (InvalidPathException reportedAsThatOfAFile) {
            return false;
        }
    }

    /** @throws IOException with a whole sentence for the user, also if there is no such file */
    static FolderListing of(Path base, String name) throws IOException {
        Path root = base.resolve(name).toAbsolutePath();
        List<String> pattern = new ArrayList<>();
        while (!Files.isDirectory(root)) {
            pattern.addFirst(root.getFileName().toString());
            root = root.getParent();
        }
        Search search = new Search(root);
        try {
            search.find(root, pattern.isEmpty() ? List.of("*") : pattern);
        } catch (PatternSyntaxException e) {
            throw new IOException(
                    "\"" + name + "\" is no file, and no pattern either: close each bracket and brace.", e);
        } catch (IOException e) {
            throw new IOException(name + " cannot be read: " + TextFiles.reason(e) + ".", e);
        }
        if (search.files.isEmpty()) {
            throw new IOException(
                    pattern.isEmpty()
                            ? "The folder " + name
                                    + " has no structure file. For those further down, write a pattern such as \""
                                    + name.replaceFirst("/$", "") + "/*/POSCAR\"."
                            : "No file matches \"" + name + "\". Files are found from the input's folder.");
        }
        return new FolderListing(search.files, !pattern.isEmpty());
    }

    private static final class Search {
        private final Path root;
        private final SortedMap<String, Path> files =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        private int entries;

        Search(Path root) {
            this.root = root;
        }

        void find(Path folder, List<String> pattern) throws IOException {
            String part = pattern.getFirst().toLowerCase(Locale.ROOT);
            List<String> rest = pattern.subList(1, pattern.size());
            if (part.equals(ANY_FOLDERS)) {
                find(folder, rest.isEmpty() ? List.of("*") : rest);
            }
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + part);
            for (Path entry : entriesOf(folder)) {
                String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                if (part.equals(ANY_FOLDERS)) {
                    if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                        take(entry, name, pattern);
                    }
                } else if (matcher.matches(Path.of(name.replace('\uFFFD', '_')))) {
                    take(entry, name, rest);
                }
            }
        }

        private void take(Path entry, String name, List<String> rest) throws IOException {
            if (!Files.isDirectory(entry)) {
                if (rest.isEmpty() && !name.endsWith(".xtal")) {
                    add(entry);
                }
            } else if (!rest.isEmpty() && Files.isReadable(entry)) {
                find(entry, rest);
            } else if (!rest.isEmpty()) {
                // It may hide a structure, so it gets a row that says why there is none.
                add(entry);
            }
        }

        private void add(Path entry) throws IOException {
            files.put(root.relativize(entry).toString(), entry);
            if (files.size() > MOST_FILES) {
                throw new IOException("a calculation may be for " + MOST_FILES
                        + " files, and these are more. Choose some with a pattern");
            }
        }

        private List<Path> entriesOf(Path folder) throws IOException {
            List<Path> visible = TextFiles.list(folder, "(?s)[^.].*");
            entries += visible.size();
            if (entries > MOST_ENTRIES) {
                throw new IOException(
                        "more than " + MOST_ENTRIES + " names would have to be looked at. Use a narrower pattern");
            }
            return visible;
        }
    }
}
