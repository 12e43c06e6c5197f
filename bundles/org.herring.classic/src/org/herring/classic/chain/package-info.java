/**
 * One-dimensional crystals: their exact bands, and the variational principle for Wannier functions of Parzen (1953).
 */
package org.herring.classic.chain;
