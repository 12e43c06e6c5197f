/** The group of a wave vector, its irreducible representations, and the symmetry labels of levels. */
package org.herring.analysis.symmetry;
