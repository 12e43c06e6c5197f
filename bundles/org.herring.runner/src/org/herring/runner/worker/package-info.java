/** The process that runs jobs for the IDE. It speaks lines of JSON on its standard streams, and opens no port. */
package org.herring.runner.worker;
