/** The {@code .xtal} language: from text to diagnostics and a job. It needs neither a workbench nor OSGi. */
package org.herring.language;
