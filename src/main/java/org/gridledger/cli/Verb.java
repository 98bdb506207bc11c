package org.gridledger.cli;

import java.io.IOException;

/** A verb that does more than ask a question. Its class carries picocli's annotations. */
interface Verb {
    int DONE = 0;
    int VERIFICATION_FAILED = 1;
    int BAD_INPUT = 2;
    int FAILED = 3;

    /** Does the work and gives the exit code. A thrown BadInput is exit 2, and anything else exit 3. */
    int run(VerbContext context) throws IOException;
}
