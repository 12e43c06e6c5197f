package org.herring.runner;

/** The digest of the formats, for the keys of a cluster's tasks. */
public final class Digest {
    private Digest() {}

    public static String of(String text) {
        return org.herring.formats.Digest.of(text);
    }
}
