package org.gridledger.binding;

/** Calls a constructor or method so that its own refusal reaches the caller unwrapped. */
public final class Reflection {
    public interface Call<T> {
        T run() throws ReflectiveOperationException;
    }

    private Reflection() {}

    public static <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException own) {
                throw own;
            }
            throw new IllegalStateException(e);
        }
    }
}
