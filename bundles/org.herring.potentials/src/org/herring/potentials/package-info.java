/** The built-in potentials. They use nothing that a stranger's plug-in could not. */
package org.herring.potentials;
