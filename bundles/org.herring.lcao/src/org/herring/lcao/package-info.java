/** Methods built on localised functions: tight binding, standing waves and Wannier functions. */
package org.herring.lcao;
