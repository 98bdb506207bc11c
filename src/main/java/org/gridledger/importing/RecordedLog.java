package org.gridledger.importing;

import org.gridledger.ledger.CommitResult;
import java.util.List;

/**
 * What recording a log's commands did.
 *
 * @param changes empty unless it was an update
 */
public record RecordedLog(CommitResult commit, List<LogChange> changes) {}
