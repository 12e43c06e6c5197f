package org.herring.language.server;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses of RFC 8089. Editors differ in what they escape, and Java's own URI refuses some of their forms. */
final class FileUris {
    private static final Pattern FORM = Pattern.compile("(?is)file:(?://([^/]*))?(/[^?#]*).*");

    private FileUris() {}

    /** The file of this machine that an address names, if it names one. */
    static Optional<Path> path(String uri) {
        Matcher parts = FORM.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1) == null ? "" : parts.group(1);
        boolean isLocal = host.isEmpty() || host.equalsIgnoreCase("localhost");
        // Only Windows has paths to other machines.
        if (!isLocal && File.separatorChar != '\\') {
            return Optional.empty();
        }
        String path = URLDecoder.decode(
                parts.group(2).replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
        try {
            return Optional.of(new File(isLocal ? path : "//" + host + path).toPath());
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }
}
