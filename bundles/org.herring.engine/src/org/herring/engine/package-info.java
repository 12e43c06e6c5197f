/** The band methods, as components. */
package org.herring.engine;
