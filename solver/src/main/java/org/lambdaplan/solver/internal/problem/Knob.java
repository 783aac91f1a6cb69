package org.lambdaplan.solver.internal.problem;

public final class Knob {
    public static final boolean LOG = System.getProperty("log") != null;
    static final long T0 = System.nanoTime();

    public static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    public static int i(String n, int v) {
        return (int) d(n, v);
    }

    public static void log(String f, Object... a) {
        if (LOG)
            System.err.printf(
                    "%.2f %s%n",
                    ProcessHandle.current().info().totalCpuDuration().get().toMillis() / 1e3, String.format(f, a));
    }
}
