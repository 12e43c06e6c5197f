/** From text to the syntax tree, with messages in the user's terms where that fails. */
package org.herring.language.parsing;
