package org.gridledger.text;

import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Why a file could not be used, as a sentence for a message. Java gives several common reasons only as a class's name. */
public final class FailureReason {
    private FailureReason() {}

    public static String of(Exception failure) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return of(unchecked.getCause());
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission was denied.";
        }
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return "The file " + inTheWay.getFile() + " is in the way.";
        }
        if (failure instanceof CharacterCodingException) {
            return "It is not UTF-8.";
        }
        String message = failure.getMessage();
        return message == null ? "The system gave no reason." : Text.sentence(message);
    }
}
