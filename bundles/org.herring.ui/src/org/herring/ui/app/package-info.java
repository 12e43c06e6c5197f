/** The application: its start, its window, its commands and its welcome. */
package org.herring.ui.app;
