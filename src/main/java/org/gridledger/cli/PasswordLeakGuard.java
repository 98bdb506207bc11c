package org.gridledger.cli;

import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** A ledger's URI typed where a file or a name belongs would be echoed, or even recorded, with its password. */
final class PasswordLeakGuard {
    private static final Pattern WITH_USER = Pattern.compile("(?is)\\s*mongodb(\\+srv)?:/.*@.*");

    private PasswordLeakGuard() {}

    static void refuseIn(ParseResult parsed) {
        for (ParseResult level = parsed; level != null; level = level.subcommand()) {
            for (ArgSpec argument : level.matchedArgs()) {
                BadInput.unless(
                        argument.paramLabel().equals("LEDGER")
                                || argument.originalStringValues().stream().noneMatch(WITH_USER.asMatchPredicate()),
                        "A MongoDB URI was given as " + argument.paramLabel()
                                + ", and is not shown as it may hold a password. Name the ledger with --ledger, and"
                                + " a copy's with copy --to.");
            }
        }
    }
}
