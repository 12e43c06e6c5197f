/**
 * Herring's orthogonalised plane waves in a fixed potential with given core states, and the analyses that need their
 * matrices.
 */
package org.herring.classic.opw;
