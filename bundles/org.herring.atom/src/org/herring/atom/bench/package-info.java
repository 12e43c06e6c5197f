/** The test bench for functionals. */
package org.herring.atom.bench;
