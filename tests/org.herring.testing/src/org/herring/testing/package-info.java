/** What the tests of several bundles share. It knows no method, so any bundle's tests can use it. */
package org.herring.testing;
