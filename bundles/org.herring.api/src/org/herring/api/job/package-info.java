/** What an input file asks for, as immutable data with every expression evaluated. */
package org.herring.api.job;
