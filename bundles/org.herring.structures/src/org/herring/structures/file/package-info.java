/** Structure files: CIF and POSCAR, read and written. */
package org.herring.structures.file;
