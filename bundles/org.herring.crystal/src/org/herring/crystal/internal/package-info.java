/** Crystallography that Herring's own bundles share. It is no part of the interface for plug-ins. */
package org.herring.crystal.internal;
