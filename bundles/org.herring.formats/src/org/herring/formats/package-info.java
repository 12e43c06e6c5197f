/** Results as JSON, CSV, SVG and text, and the reading and writing of users' files. */
package org.herring.formats;
