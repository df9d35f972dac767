/** A survey at one revision as a Frictionless Data Package, from which its results can be made again. */
@NullMarked
package io.krillstream.cli.exports.datapackage;

import org.jspecify.annotations.NullMarked;
