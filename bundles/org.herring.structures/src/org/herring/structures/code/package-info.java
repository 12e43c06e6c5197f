/** Importers for the structure files of other electronic-structure programs. */
package org.herring.structures.code;
