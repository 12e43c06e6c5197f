/** The language's services, wired into Eclipse's Generic Editor. */
package org.herring.ui.editor;
