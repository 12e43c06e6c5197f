/** The dialogs for users' plug-ins. They run the command line, so that both do the same. */
package org.herring.ui.plugins;
