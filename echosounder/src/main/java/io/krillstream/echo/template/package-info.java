/** The filters of CCAMLR's template of 2019, for those who must match it. */
@NullMarked
package io.krillstream.echo.template;

import org.jspecify.annotations.NullMarked;
