/** Functions of a direction: real spherical harmonics, their quadrature and their products. */
package org.herring.numerics.angular;
