package org.clockface.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.plugins.internal.Messages;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.RegistryFactory;

/** One element of an extension. Whatever its code throws becomes a failure that names its plug-in. */
public final class Contribution {
    /** Work that runs the plug-in's code. */
    @FunctionalInterface
    public interface Call<T> {
        T run() throws CoreException, IOException, InputException;
    }

    /** A plug-in has failed. The message names it. */
    public static final class Failure extends InputException {
        private static final long serialVersionUID = 1L;

        private Failure(String plugIn, Throwable cause) {
            super(
                    Texts.format(
                            Messages.PlugInHasFailed,
                            plugIn,
                            cause instanceof CoreException && cause.getCause() != null ? innermost(cause) : cause),
                    cause);
        }

        private static Throwable innermost(Throwable failure) {
            return failure.getCause() == null ? failure : innermost(failure.getCause());
        }
    }

    private final IConfigurationElement element;

    private Contribution(IConfigurationElement element) {
        this.element = element;
    }

    /** Those of Clockface itself come first, so that no other takes their names. */
    public static List<Contribution> all(String extensionPoint) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(extensionPoint))
                .map(Contribution::new)
                .sorted(Comparator.comparing(
                                (Contribution each) -> !each.plugIn().startsWith("org.clockface."))
                        .thenComparing(each -> each.attribute("name")))
                .toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Contribution contribution && element.equals(contribution.element);
    }

    @Override
    public int hashCode() {
        return element.hashCode();
    }

    /** Empty where it is not given. */
    public String attribute(String name) {
        return Objects.toString(element.getAttribute(name), "");
    }

    public String plugIn() {
        return element.getContributor().getName();
    }

    public Failure failure(Throwable cause) {
        return new Failure(plugIn(), cause);
    }

    /** A new instance of its class. */
    public <T> T create(Class<T> type) throws InputException {
        return guard(() -> type.cast(element.createExecutableExtension("class")));
    }

    /** Refusals, cancelling and a lack of memory pass through. */
    public <T> T guard(Call<T> call) throws InputException {
        try {
            return guardIo(call);
        } catch (IOException e) {
            throw new Failure(plugIn(), e);
        }
    }

    /** Like {@link #guard}, for work on the user's files, whose failure is not the plug-in's. */
    public <T> T guardIo(Call<T> call) throws IOException, InputException {
        try {
            return call.run();
        } catch (OperationCanceledException e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new Failure(plugIn(), e);
        }
    }
}
