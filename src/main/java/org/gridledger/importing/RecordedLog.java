package org.gridledger.importing;

import java.util.List;
import org.gridledger.ledger.CommitResult;

/**
 * What recording a log's commands did.
 *
 * @param changes empty unless it was an update
 */
public record RecordedLog(CommitResult commit, List<LogChange> changes) {}
