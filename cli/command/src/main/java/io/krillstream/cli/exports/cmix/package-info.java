/** The closing tables of the CMIX program's output file. */
@NullMarked
package io.krillstream.cli.exports.cmix;

import org.jspecify.annotations.NullMarked;
