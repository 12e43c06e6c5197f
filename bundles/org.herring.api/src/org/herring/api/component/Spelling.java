package org.herring.api.component;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches the words that users type to known ones, and phrases the message when there is no match. */
public final class Spelling {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** The known word that is the given one, if need be in another letter case. */
    public static Optional<String> match(String word, Collection<String> known) {
        return known.contains(word)
                ? Optional.of(word)
                : known.stream().filter(word::equalsIgnoreCase).findFirst();
    }

    /** The known word of which the given one is most likely a misspelling or an abbreviation. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        List<String> begun = known.stream()
                .filter(candidate -> candidate.regionMatches(true, 0, word, 0, word.length()))
                .toList();
        if (begun.size() == 1) {
            return Optional.of(begun.getFirst());
        }
        return known.stream()
                .filter(candidate -> word.length() <= LONGEST_COMPARED && candidate.length() <= LONGEST_COMPARED)
                .min(Comparator.comparingInt(candidate -> edits(word, candidate)))
                .filter(candidate -> edits(word, candidate) <= Math.max(1, word.length() / 3));
    }

    /** The message for an unknown word, with the nearest known one or else the choice. */
    public static String unknown(String noun, String word, Collection<String> known) {
        String remedy = nearest(word, known)
                .map(near -> "Did you mean '" + near + "'?")
                .orElseGet(() -> known.isEmpty()
                        ? "There is none to choose from."
                        : known.size() > MOST_LISTED
                                ? "Write one such as "
                                        + either(List.copyOf(known).subList(0, 3)) + "."
                                : "Write " + either(List.copyOf(known)) + ".");
        return "There is no " + noun + " '" + word + "'. " + remedy;
    }

    /** The words as "a, b or c". */
    public static String either(List<String> words) {
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.getLast();
    }

    /** The noun after "a" or "an". */
    public static String withArticle(String noun) {
        return ("aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** The insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int edits(String from, String to) {
        String a = from.toLowerCase(Locale.ROOT);
        String b = to.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
