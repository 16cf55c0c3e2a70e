package org.sqp4j.linalg.sparse.numeric;

/** Chooses the update kernel: the Vector API's if the JVM has that module and the work repays compiling it. */
final class Kernels {
    /** Until the JIT has compiled them, vector operations are far slower than plain loops. */
    private static final long VECTOR_WORK = 500_000_000;

    private static final UpdateKernel LOOPS = new LoopKernel();

    private Kernels() {}

    static UpdateKernel forWork(long work) {
        return work < VECTOR_WORK ? LOOPS : fastest();
    }

    static UpdateKernel fastest() {
        Module vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").orElse(null);
        if (vectors == null) {
            return LOOPS;
        }
        Kernels.class.getModule().addReads(vectors);
        try {
            return Class.forName("org.sqp4j.linalg.sparse.numeric.VectorKernel")
                    .asSubclass(UpdateKernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            // The processor has no wide vectors, or this JDK has changed the incubating API.
            return LOOPS;
        }
    }
}
