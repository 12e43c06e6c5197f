package org.herring.language;

/** The generated bindings, unchanged. */
public class XtalRuntimeModule extends AbstractXtalRuntimeModule {}
