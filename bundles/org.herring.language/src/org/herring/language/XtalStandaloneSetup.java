package org.herring.language;

/** The generated set-up, unchanged. */
public class XtalStandaloneSetup extends XtalStandaloneSetupGenerated {}
