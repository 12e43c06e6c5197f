/** Finds the installed components and binds values to them. It is no part of the promise to plug-in authors. */
package org.herring.api.internal;
