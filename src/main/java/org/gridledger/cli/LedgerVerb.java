package org.gridledger.cli;

import java.io.IOException;
import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;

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
        context.print(found, () -> {
            Document.Builder document = Document.titled(subject + (found.valid() ? " verifies" : " does NOT verify"))
                    .detail("Valid", found.valid())
                    .detail("Size", found.size())
                    .detail("Root", found.root().toString());
            if (found.firstBadPosition() != null) {
                document.detail("First bad position", found.firstBadPosition().toString());
            }
            section(document, "Problems", found.problems());
            section(document, "Found to hold", found.checked());
            return document.build();
        });
        return finish(context, found.problems(), found.warnings());
    }

    static void section(Document.Builder document, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            document.heading(heading).bullets(lines);
        }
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
