/** What a run gives: values, levels, tables and charts, as immutable data in the units that users read. */
package org.herring.api.result;
