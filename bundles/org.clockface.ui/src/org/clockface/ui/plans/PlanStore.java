package org.clockface.ui.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.text.Texts;
import org.clockface.ui.internal.Messages;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;

/** The file behind a session, and what the workspace remembers about it. */
final class PlanStore {
    private static final String QUALIFIER = "org.clockface.ui";
    private static final QualifiedName DATE = new QualifiedName(QUALIFIER, "date");
    private static final QualifiedName MODES = new QualifiedName(QUALIFIER, "modes");

    private final IFile file;
    private final Path path;
    private volatile String stamp;

    PlanStore(IFile file) throws InputException {
        this.file = file;
        InputException.require(file.getLocation() != null, Texts.format(Messages.PlanIsGone, file.getName()));
        path = file.getLocation().toPath();
    }

    IFile file() {
        return file;
    }

    Path path() {
        return path;
    }

    Plan load() throws InputException {
        stamp = readStamp();
        return read();
    }

    /** What the file holds now. Unlike {@link #load}, this does not take it for the plan's saved state. */
    Plan read() throws InputException {
        return PlanFiles.load(path);
    }

    /** That of the file that the plan was loaded from or saved to. */
    String stamp() {
        return stamp;
    }

    void setStamp(String known) {
        stamp = known;
    }

    void save(Plan plan) throws InputException {
        PlanFiles.save(plan, path);
        stamp = readStamp();
        PlanWorkspace.refresh(file);
    }

    boolean hasChangedOnDisk() {
        return !readStamp().equals(stamp);
    }

    String readStamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }

    /** The day and the modes. Names of lines and timetables are not kept, since they may not have been saved. */
    Scope savedScope() {
        try {
            String modes = Objects.requireNonNullElse(file.getPersistentProperty(MODES), "");
            return new Scope(
                    "",
                    Optional.ofNullable(file.getPersistentProperty(DATE)).map(LocalDate::parse),
                    Arrays.stream(modes.split(","))
                            .map(Mode::get)
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet()),
                    List.of());
        } catch (CoreException e) {
            return Scope.ALL;
        }
    }

    void remember(Scope scope) {
        try {
            if (file.exists()) {
                file.setPersistentProperty(
                        DATE, scope.date().map(LocalDate::toString).orElse(null));
                file.setPersistentProperty(
                        MODES, scope.modes().stream().map(Mode::getLiteral).collect(Collectors.joining(",")));
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
