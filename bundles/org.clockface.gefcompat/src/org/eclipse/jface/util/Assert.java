package org.eclipse.jface.util;

/** The checks that GEF 3.2 calls, and that JFace no longer has. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(Object value) {
        isNotNull(value, "");
    }

    public static void isNotNull(Object value, String message) {
        isTrue(value != null, "null argument " + message);
    }

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        if (!condition) {
            throw new IllegalStateException("Assertion failed: " + message);
        }
        return true;
    }
}
