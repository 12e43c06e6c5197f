/** From the syntax tree to values, crystals and calculations, with a diagnostic for whatever has no meaning. */
package org.herring.language.meaning;
