/** Numerical tools that know no physics: threads, Fourier transforms and fixed-point acceleration. */
package org.herring.numerics;
