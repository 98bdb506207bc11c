package org.gridledger.ledger.mongo;

import com.mongodb.ClientBulkWriteException;
import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.MongoExecutionTimeoutException;
import com.mongodb.MongoNodeIsRecoveringException;
import com.mongodb.MongoNotPrimaryException;
import com.mongodb.MongoSecurityException;
import com.mongodb.MongoSocketException;
import com.mongodb.MongoTimeoutException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bson.BSONException;
import org.bson.BsonMaximumSizeExceededException;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.text.BadInput;

/** The driver's errors, in words that say what to do. None is kept as a cause, since some name the user. */
record MongoFailures(String name) {
    static final int UNAUTHORIZED = 13;

    private static final Pattern UNTRUSTED = Pattern.compile("java\\.security\\.cert\\.|sun\\.security\\.validator\\.");
    private static final int OUT_OF_DISK_SPACE = 14031;

    <T> T get(Supplier<T> step) {
        try {
            return step.get();
        } catch (MongoException e) {
            throw new StoreFailure(name + explain(e), null);
        } catch (BsonMaximumSizeExceededException e) {
            throw new BadInput("An event and its index rows pass MongoDB's limit of 16 MB. Use shorter names.");
        } catch (BSONException e) {
            throw StoreFailure.damaged(name + " holds a document that is not in the ledger's form", e);
        }
    }

    void run(Runnable step) {
        get(() -> {
            step.run();
            return true;
        });
    }

    private static String explain(MongoException e) {
        if (e instanceof MongoSecurityException) {
            return " refused the user name or password. Check them, and the URI's authSource.";
        }
        // The driver gives the cause of a failed connection only in its message.
        if (e instanceof MongoTimeoutException
                && UNTRUSTED.matcher(String.valueOf(e.getMessage())).find()) {
            return " has a TLS certificate that is not trusted, or is not for that host. Give its issuer's certificate with the URI's tlsCAFile.";
        }
        if (e instanceof MongoTimeoutException) {
            return " cannot be reached. Check that MongoDB is running and has a primary, and the URI's host, port"
                    + " and TLS options.";
        }
        if (e instanceof MongoSocketException) {
            return " stopped answering. Check the server and the network, and try again.";
        }
        return switch (codeOf(e)) {
            case UNAUTHORIZED ->
                " does not allow this. Give a user with the read role to query, or readWrite to record.";
            case OUT_OF_DISK_SPACE -> " has a full disk. Free some space and try again.";
            default -> " could not be used. Check the server and try again. " + e.getMessage();
        };
    }

    private static int codeOf(MongoException e) {
        return e instanceof MongoBulkWriteException bulk
                        && !bulk.getWriteErrors().isEmpty()
                ? bulk.getWriteErrors().get(0).getCode()
                : e.getCode();
    }

    /** Whether the server turned a command down, with any code, for some reason other than an election or a lost race. */
    static boolean isRefusal(MongoException e) {
        if (e instanceof ClientBulkWriteException bulk) {
            return bulk.getWriteErrors().values().stream()
                    .anyMatch(error -> error.getCategory() != ErrorCategory.DUPLICATE_KEY);
        }
        return e instanceof MongoExecutionTimeoutException
                || (e instanceof MongoCommandException
                        && !(e instanceof MongoNotPrimaryException || e instanceof MongoNodeIsRecoveringException));
    }

    StoreFailure replaced(long position) {
        return StoreFailure.replaced(
                name + " no longer holds position " + position
                        + " as it was committed. The database was dropped, or restored from a backup, while it was open. Restart every program that has it open, and run gridledger verify with the last checkpoint.");
    }

    BadInput notALedger() {
        return new BadInput(name + " holds other data, and is not a gridledger ledger. Name a database of its own.");
    }

    StoreFailure outcomeUnknown() {
        return new StoreFailure(
                name + " did not confirm a commit, so it is not known whether it was stored. It was stored whole or"
                        + " not at all. When the server is back, repeat it: a repeat adds nothing twice.",
                null);
    }

    StoreFailure locked() {
        return new StoreFailure(name + " is locked by another writer. Try again when it has finished.", null);
    }
}
