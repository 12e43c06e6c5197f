/** The free atom, and radial equations in an atom's sphere. */
package org.herring.atom;
