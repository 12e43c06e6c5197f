/**
 * The making, building and installing of users' plug-ins. Each failure is an IOException whose message is for the user.
 */
package org.herring.cli.plugin;
