package org.herring.formats;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives out names that are safe, and unlike one another, on any file system and in any locale. */
public final class FileNames {
    private static final int LONGEST_STEM = 100;
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9]{1,12}$");

    private final Set<String> taken = new HashSet<>();

    /** The free name that is nearest to the wanted one, with the same extension. */
    public String take(String wanted) {
        Matcher dot = EXTENSION.matcher(wanted);
        String extension = dot.find() ? dot.group() : "";
        String stem = safe(wanted.substring(0, wanted.length() - extension.length()));
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
        String name = stem + extension;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n + extension;
        }
        return name;
    }

    /**
     * A name that is free with each of the endings, and no longer than asked. A head that is too long is cut, and told
     * from those that begin alike by a checksum.
     */
    public String takeShared(String head, String tail, int longest, Collection<String> endings) {
        int room = Math.min(
                longest,
                LONGEST_STEM
                        - endings.stream()
                                .mapToInt(ending -> ending.split("\\.", -1)[0].length())
                                .max()
                                .orElse(0));
        for (int n = 1; ; n++) {
            String end = "-" + safe(tail) + (n == 1 ? "" : "-" + n);
            String whole = safe(head) + end;
            String mark = String.format(Locale.ROOT, "_%06x", head.hashCode() & 0xffffff) + end;
            String shared =
                    whole.length() <= room ? whole : whole.substring(0, Math.max(0, room - mark.length())) + mark;
            List<String> names = endings.stream()
                    .map(ending -> (shared + ending).toLowerCase(Locale.ROOT))
                    .toList();
            if (Collections.disjoint(taken, names)) {
                taken.addAll(names);
                return shared;
            }
        }
    }

    /** The text with none but the characters that a name may have. */
    static String safe(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w-]|^-|^$", "_");
    }
}
