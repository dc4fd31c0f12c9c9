package org.clockface.ui.plans;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.values.Names;
import org.clockface.report.drawing.Sketch;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** Where plans live: files in workspace projects. A plan from elsewhere is linked in, and stays where it is. */
public final class PlanWorkspace {
    private static final String PROJECT = "Plans";
    private static final int MAX_NAME_LENGTH = 80;

    private PlanWorkspace() {}

    /** In order of their names. */
    public static List<IFile> plans() {
        List<IFile> plans = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
                if (resource instanceof IFile file && PlanFiles.EXTENSION.equals(file.getFileExtension())) {
                    plans.add(file);
                }
                return resource.isAccessible();
            });
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        plans.sort(Comparator.comparing(PlanWorkspace::name, Names.NATURAL_ORDER));
        return plans;
    }

    public static String name(IFile file) {
        return file.getFullPath().removeFileExtension().lastSegment();
    }

    /** The file of that name, which need not exist. */
    public static IFile file(String name) throws InputException {
        String safe = Sketch.shorten(name.strip(), MAX_NAME_LENGTH).replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_");
        // An ASCII locale cannot name every file.
        if (!Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
                .newEncoder()
                .canEncode(safe)) {
            safe = safe.replaceAll("\\P{ASCII}", "_");
        }
        return project().getFile((safe.isEmpty() ? "Plan" : safe) + "." + PlanFiles.EXTENSION);
    }

    /** Saves a new plan under the name, with a number added where that is taken. */
    public static IFile add(String name, Plan plan) throws InputException {
        IFile file = freeFile(name);
        PlanFiles.save(plan, file.getLocation().toPath());
        refresh(file);
        return file;
    }

    /** The workspace's file for a plan anywhere on disk. */
    public static IFile link(Path location) throws InputException {
        Path absolute = location.toAbsolutePath().normalize();
        refresh(project());
        for (IFile file : plans()) {
            if (file.getLocation() != null && file.getLocation().toPath().equals(absolute)) {
                return file;
            }
        }
        IFile file = freeFile(absolute.getFileName().toString().replaceFirst("\\.\\w+$", ""));
        try {
            file.createLink(absolute.toUri(), IResource.NONE, null);
        } catch (CoreException e) {
            throw new InputException(e.getMessage(), e);
        }
        return file;
    }

    private static IFile freeFile(String name) throws InputException {
        IFile file = file(name);
        for (int number = 2; file.exists() || Files.exists(file.getLocation().toPath()); number++) {
            file = file(Sketch.shorten(name, MAX_NAME_LENGTH - 8) + " " + number);
        }
        return file;
    }

    private static IProject project() throws InputException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        try {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
            return project;
        } catch (CoreException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    /** Tells the workspace of a file that was written beside it. */
    public static void refresh(IResource resource) {
        try {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
