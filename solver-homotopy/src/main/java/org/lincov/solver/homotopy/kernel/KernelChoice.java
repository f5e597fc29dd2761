package org.lincov.solver.homotopy.kernel;

/**
 * The fastest kernels that this JVM can run, and why.
 *
 * @param kernel the kernel in double precision
 * @param description its name for users, with the reason if it is the plain one
 */
public record KernelChoice(Kernel kernel, String description) {
    private static final KernelChoice FASTEST = choose();

    public static KernelChoice fastest() {
        return FASTEST;
    }

    private static KernelChoice choose() {
        if (System.getProperty("lincov.kernel", "").equals("plain")) {
            return plain("lincov.kernel=plain is set");
        }
        if (System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*")) {
            return plain("the optimising compiler is off");
        }
        loadVectorModule();
        try {
            Class<?> vector =
                    Class.forName("jdk.incubator.vector.DoubleVector", false, KernelChoice.class.getClassLoader());
            KernelChoice.class.getModule().addReads(vector.getModule());
            Kernel kernel = create("VectorKernel");
            return kernel.lanes() > 1
                    ? new KernelChoice(kernel, "vector kernel, " + kernel.lanes() + " lanes")
                    : plain("the processor has no vector unit");
        } catch (ReflectiveOperationException | LinkageError e) {
            return plain("the JVM runs without --add-modules jdk.incubator.vector");
        }
    }

    /**
     * The flag --add-modules would print a warning on every run, and slow the start of those that need no kernel. This
     * is internal JDK API, so it works only where the launcher has exported it, as that of the command line does.
     */
    private static void loadVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            // The flag may have loaded the module, and the plain kernel gives the same results.
        }
    }

    /** Returns the kernel in double-double arithmetic. Its vector form needs fused multiply-add in hardware. */
    public Kernel doubleDouble() {
        try {
            return kernel.lanes() > 1 && ProductError.FUSED
                    ? create("VectorDoubleDoubleKernel")
                    : new DoubleDoubleKernel();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("One vector kernel could be loaded, but not the other.", e);
        }
    }

    /** Loads a vector kernel by name, so that this class links without the Vector API. */
    private static Kernel create(String name) throws ReflectiveOperationException {
        return Class.forName(KernelChoice.class.getPackageName() + "." + name)
                .asSubclass(Kernel.class)
                .getDeclaredConstructor()
                .newInstance();
    }

    private static KernelChoice plain(String reason) {
        return new KernelChoice(new PlainKernel(), "plain kernel, as " + reason);
    }
}
