/** Frozen atoms and the exchange of electrons with them, from which the classic methods build a crystal's potential. */
package org.herring.api.atom;
