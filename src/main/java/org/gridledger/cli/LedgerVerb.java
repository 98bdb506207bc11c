package org.gridledger.cli;

import java.io.IOException;
import java.util.List;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.queries.VerificationPresenter;

/** A verb that checks the ledger as it works. If the ledger is damaged it exits 1, as verify does, and not 3. */
abstract class LedgerVerb implements Verb {
    abstract int work(VerbContext context) throws IOException;

    @Override
    public final int run(VerbContext context) throws IOException {
        try {
            return work(context);
        } catch (StoreFailure failure) {
            if (failure.damage().isEmpty()) {
                throw failure;
            }
            context.warn(String.valueOf(failure.getMessage()));
            return VERIFICATION_FAILED;
        }
    }

    static Store read(VerbContext context) {
        return Ledgers.store(context.ledgerLocation(), OpenMode.READ);
    }

    static int report(VerbContext context, String subject, VerificationResult found) throws IOException {
        context.print(found, () -> VerificationPresenter.ledger(subject, found));
        return finish(context, found.problems(), found.warnings());
    }

    /** Prints the warnings, and the problems that CSV has no place for. Gives the exit code. */
    static int finish(VerbContext context, List<String> problems, List<String> warnings) {
        warnings.forEach(context::warn);
        if (context.format() == VerbContext.Format.CSV) {
            problems.forEach(context::warn);
        }
        return problems.isEmpty() ? DONE : VERIFICATION_FAILED;
    }
}
