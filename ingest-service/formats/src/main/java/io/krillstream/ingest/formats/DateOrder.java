package io.krillstream.ingest.formats;

import com.fasterxml.jackson.databind.EnumNamingStrategies.LowerCamelCaseStrategy;
import com.fasterxml.jackson.databind.annotation.EnumNaming;

/** How to read a date such as 03/04/2021. */
@EnumNaming(LowerCamelCaseStrategy.class)
public enum DateOrder {
    DMY,
    MDY
}
