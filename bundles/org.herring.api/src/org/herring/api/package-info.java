/**
 * What a plug-in implements. A calculation is a crystal, a {@link org.herring.api.Potential}, a
 * {@link org.herring.api.Method} that makes a {@link org.herring.api.BandSolver} of them, and
 * {@link org.herring.api.Analysis analyses} that see only that solver. All is in hartree atomic units.
 */
package org.herring.api;
