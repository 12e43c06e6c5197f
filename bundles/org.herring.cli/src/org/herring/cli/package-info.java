/** The command line. */
package org.herring.cli;
