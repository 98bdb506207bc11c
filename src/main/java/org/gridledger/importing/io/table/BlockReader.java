package org.gridledger.importing.io.table;

import java.util.Map;
import java.util.function.Function;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of AEMO's tables into blocks. Unlike a {@link TableReader}, it takes each row as the file is scanned.
 *
 * @param columns AEMO's name for each stored column that is read as it stands
 * @param others the columns from which stored ones are worked out
 * @param tableOf completes a row, and says which table it belongs to; null to pass it over
 */
public record BlockReader(
        TableSignature shape,
        Map<BlockColumn, String> columns,
        Map<String, BlockColumn.Kind> others,
        Function<SourceRow, @Nullable BlockTable> tableOf) {}
