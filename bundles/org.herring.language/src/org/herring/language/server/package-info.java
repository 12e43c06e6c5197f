/** The language server: Xtext's, answering from the same services as the IDE's editor. */
package org.herring.language.server;
