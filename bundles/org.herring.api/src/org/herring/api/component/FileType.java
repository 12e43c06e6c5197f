package org.herring.api.component;

/** A file: by its name in an input, and with its text beside that in a job, which must run anywhere and at any time. */
record FileType() implements ValueType<TextFile> {
    @Override
    public String description() {
        return "the name of a file in double quotes";
    }

    @Override
    public TextFile read(Value value, Context context) {
        if (value instanceof Value.Text name) {
            return context.file(name);
        }
        if (value instanceof Value.Block stored
                && stored.entries().get("name") instanceof Value.Text name
                && stored.entries().get("text") instanceof Value.Text text) {
            return new TextFile(name.content(), text.content());
        }
        throw mismatch(value);
    }

    @Override
    public boolean takesArithmetic() {
        return false;
    }
}
