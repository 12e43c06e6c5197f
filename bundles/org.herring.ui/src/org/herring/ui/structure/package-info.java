/** The picture of a crystal and of its zone. */
package org.herring.ui.structure;
