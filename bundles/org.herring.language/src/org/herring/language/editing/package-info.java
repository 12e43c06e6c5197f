/** What an editor offers on a text that need not be finished. Nothing here knows a particular editor. */
package org.herring.language.editing;
