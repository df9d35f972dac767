package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.internal.columns.TableKind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one table of a file was understood.
 *
 * @param sheet null outside a workbook
 * @param columns for each heading that was used, what it was taken as
 */
public record TableSummary(@Nullable String sheet, TableKind table, String format, Map<String, String> columns) {}
