/**
 * What only some methods can do. A method declares these types before the run, in
 * {@link org.herring.api.Method#capabilities}, so that a combination that cannot work is refused in the editor. Its
 * solver hands out those that hold data, in {@link org.herring.api.BandSolver#capability}.
 */
package org.herring.api.capability;
