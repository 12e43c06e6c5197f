package org.herring.formats;

import java.text.Normalizer;
import java.util.HashSet;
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
        String stem = Normalizer.normalize(
                        wanted.substring(0, wanted.length() - extension.length()), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w-]|^-|^$", "_");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
        String name = stem + extension;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n + extension;
        }
        return name;
    }
}
