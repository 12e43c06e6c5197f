package org.herring.api.result;

/**
 * A text file that lies beside the result file.
 *
 * @param name the file's name, with no folder
 * @param bytes its size
 * @param text its content; null in a result that was read back, since the result file only lists it
 */
public record Attachment(String name, long bytes, String text) {
    /** Refuses a name that could lead out of the result's folder. */
    public Attachment {
        if (!name.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("'" + name + "' is not a plain file name");
        }
    }
}
