/** Charts put together as figures, and figures as SVG and as tables. */
package org.herring.formats.chart;
