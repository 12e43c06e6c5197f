/** The user's files: the view of them, their opening, and the wizard for a new one. */
package org.herring.ui.files;
