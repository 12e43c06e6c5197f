/** The eigenstates of a Hamiltonian at any k, and their density. */
package org.herring.engine.solver;
