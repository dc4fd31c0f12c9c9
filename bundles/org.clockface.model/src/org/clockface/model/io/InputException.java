package org.clockface.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.clockface.model.internal.Messages;
import org.clockface.model.text.Texts;

/** A fault in what the user gave us. The message names the cause and is shown as it is. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Words a failed read or write; {@code action} is a verb such as "read". */
    public static InputException cannot(String action, Object file, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = Messages.ThereIsNoSuchFile;
        } else if (cause instanceof AccessDeniedException) {
            reason = Messages.PermissionIsDenied;
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            reason = failure.getReason();
        }
        return new InputException(
                switch (action) {
                    case "read" -> Texts.format(Messages.CannotRead, file, reason);
                    case "write" -> Texts.format(Messages.CannotWrite, file, reason);
                    default -> Texts.format(Messages.Cannot, action, file, reason);
                },
                cause);
    }

    /** Throws with the message unless the condition holds. */
    public static void require(boolean condition, String message) throws InputException {
        if (!condition) {
            throw new InputException(message);
        }
    }
}
