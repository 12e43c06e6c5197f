/** Places in a text, its tokens, and what is said about them. */
package org.herring.language.text;
