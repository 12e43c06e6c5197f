package org.herring.api.component;

/**
 * A file that a setting names.
 *
 * @param name as the input has it
 * @param text all of it, with each line ending in a line feed
 */
public record TextFile(String name, String text) {}
