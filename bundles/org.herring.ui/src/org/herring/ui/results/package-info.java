/** The runs that the IDE keeps, and the views of their values, tables and charts. None of them knows any physics. */
package org.herring.ui.results;
