/** JSON Schemas, generated from records. */
@NullMarked
package io.krillstream.exchange.schema;

import org.jspecify.annotations.NullMarked;
