/** Runs jobs: calculations, convergence studies, the cache and the worker process. */
package org.herring.runner;
