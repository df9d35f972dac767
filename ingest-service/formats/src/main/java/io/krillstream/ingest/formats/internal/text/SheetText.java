package io.krillstream.ingest.formats.internal.text;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A plain text file that holds one sheet of a workbook, one file of an archive, or the whole of any other file.
 *
 * @param name null outside a workbook or an archive
 * @param archived whether it is a file with a name of its own, in an archive
 */
public record SheetText(@Nullable String name, Path text, boolean archived) {}
