/** Exchange-correlation functionals, each written as one formula that is differentiated automatically. */
package org.herring.api.xc;
