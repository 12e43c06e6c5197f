/** Dense real and complex matrices in native memory, on OpenBLAS and LAPACK. */
package org.herring.numerics.algebra;
