/** The built-in analyses, each of which works for any method. */
package org.herring.analysis;
