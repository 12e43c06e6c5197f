/** Functions of a radius: quadrature panels, B-splines, spherical Bessel functions and interpolation. */
package org.herring.numerics.radial;
