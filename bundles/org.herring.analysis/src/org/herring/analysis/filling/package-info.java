/** Filling any method's bands with electrons: gap or Fermi level, and with them the zero of energy. */
package org.herring.analysis.filling;
