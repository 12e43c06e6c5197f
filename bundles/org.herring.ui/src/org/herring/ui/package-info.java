/** What all parts of the IDE share. */
package org.herring.ui;
