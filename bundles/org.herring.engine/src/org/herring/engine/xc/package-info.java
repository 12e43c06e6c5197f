/** A functional's energy and potential at many points. */
package org.herring.engine.xc;
