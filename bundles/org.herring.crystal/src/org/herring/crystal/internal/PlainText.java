package org.herring.crystal.internal;

/** Text that was pasted from a typeset document. */
public final class PlainText {
    private PlainText() {}

    /** The text with the signs and spaces of typeset documents as those of a keyboard; no offset changes. */
    public static String of(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = plain(characters[i]);
        }
        return new String(characters);
    }

    private static char plain(char typeset) {
        if ("\u2010\u2011\u2012\u2013\u2014\u2212\uFE63\uFF0D".indexOf(typeset) >= 0) {
            return '-';
        }
        if ("\u00D7\u00B7\u2217\u22C5".indexOf(typeset) >= 0) {
            return '*';
        }
        if (typeset == '\u2044' || typeset == '\u2215') {
            return '/';
        }
        boolean isUnseen = "\u200B\u200E\u200F\u2060\uFEFF\f\u000B\u001A".indexOf(typeset) >= 0;
        return isUnseen || Character.isSpaceChar(typeset) ? ' ' : typeset;
    }
}
