/** The built-in exchange-correlation functionals, and the terms that they are made of. */
package org.herring.xc;
