/** The user's files: the workspace's projects, the view of them, and the wizard for a new one. */
package org.herring.ui.files;
