/** The kinds of one-electron operator, their sum as a Hamiltonian, and the electronic state. */
package org.herring.engine.operators;
