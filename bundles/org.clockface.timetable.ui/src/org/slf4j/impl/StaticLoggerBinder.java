package org.slf4j.impl;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.helpers.FormattingTuple;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPLogger;

/** Sends warnings and errors to the platform log. NatTable reports a failed paint only here. SLF4J 1.7 finds the class by its name. */
public final class StaticLoggerBinder {
    private static final StaticLoggerBinder INSTANCE = new StaticLoggerBinder();

    private StaticLoggerBinder() {}

    public static StaticLoggerBinder getSingleton() {
        return INSTANCE;
    }

    public ILoggerFactory getLoggerFactory() {
        return name -> (Logger) Proxy.newProxyInstance(
                Logger.class.getClassLoader(),
                new Class<?>[] {Logger.class},
                (proxy, method, arguments) -> call(name, method, arguments));
    }

    public String getLoggerFactoryClassStr() {
        return StaticLoggerBinder.class.getName();
    }

    private static Object call(String logger, Method method, Object[] arguments) throws ReflectiveOperationException {
        if (!method.getName().equals("error") && !method.getName().equals("warn")) {
            return method.getName().matches("is(Error|Warn)Enabled")
                    ? Boolean.TRUE
                    : method.invoke(NOPLogger.NOP_LOGGER, arguments);
        }
        Object[] values = Arrays.stream(arguments)
                .dropWhile(Marker.class::isInstance)
                .flatMap(value -> value instanceof Object[] several ? Arrays.stream(several) : Stream.of(value))
                .toArray();
        FormattingTuple text =
                MessageFormatter.arrayFormat(String.valueOf(values[0]), Arrays.copyOfRange(values, 1, values.length));
        ILog.get()
                .log(new Status(
                        method.getName().equals("error") ? IStatus.ERROR : IStatus.WARNING,
                        logger,
                        text.getMessage(),
                        text.getThrowable()));
        return null;
    }
}
