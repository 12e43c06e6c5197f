/** Components and their parameters. One declaration serves validation, completion and the result file. */
package org.herring.api.component;
