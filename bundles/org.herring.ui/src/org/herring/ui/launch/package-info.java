/** Launch configurations, and the runs that they start in the worker process. */
package org.herring.ui.launch;
