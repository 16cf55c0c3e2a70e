package org.sqp4j.model.tape;

import java.lang.invoke.MethodHandles;
import java.util.Locale;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.sqp4j.model.graph.Operator;

/** Translates a tape into a hidden class, which is unloaded when its model is. */
final class Bytecode {
    /** The JVM compiles no method above 8000 bytes, and an instruction takes up to 32. */
    private static final int INSTRUCTIONS_PER_METHOD = 100;

    private static final String NAME = Type.getInternalName(Bytecode.class) + "OfTape";
    private static final String RUN = "([D)V";
    private static final String SCATTER = "([D[II[D)D";
    /** A part of scatter also takes the sum so far. */
    private static final String SCATTER_PART = "([D[II[DD)D";

    // The arguments of a part.
    private static final int SLOTS = 0;
    private static final int POSITIONS = 1;
    private static final int FROM = 2;
    private static final int RESULT = 3;
    private static final int SUM = 4;
    private static final int VALUE = 6;

    private final Tape tape;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private int instruction;
    private int slot;

    private Bytecode(Tape tape) {
        this.tape = tape;
        slot = tape.firstSlot;
    }

    static Code of(Tape tape) throws ReflectiveOperationException {
        Class<?> type = MethodHandles.lookup()
                .defineHiddenClass(new Bytecode(tape).writeClass(), true)
                .lookupClass();
        return type.asSubclass(Code.class).getDeclaredConstructor().newInstance();
    }

    private byte[] writeClass() {
        String[] interfaces = {Type.getInternalName(Code.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, "java/lang/Object", interfaces);
        MethodVisitor constructor = method(0, "<init>", "()V");
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor, Opcodes.RETURN);
        writeRun();
        writeScatter();
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void writeRun() {
        MethodVisitor whole = method(Opcodes.ACC_PUBLIC, "run", RUN);
        while (instruction < tape.firstOutput) {
            String name = "run" + instruction;
            whole.visitVarInsn(Opcodes.ALOAD, 1);
            whole.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, RUN, false);
            MethodVisitor part = method(Opcodes.ACC_STATIC, name, RUN);
            for (int limit = partLimit(tape.firstOutput); instruction < limit; ) {
                writeSlot(part);
            }
            end(part, Opcodes.RETURN);
        }
        end(whole, Opcodes.RETURN);
    }

    private void writeSlot(MethodVisitor part) {
        part.visitVarInsn(Opcodes.ALOAD, SLOTS);
        part.visitLdcInsn(slot++);
        // The interpreter's sums start from zero, and it adds zero to a function's value.
        int action = tape.code[3 * instruction + 2];
        part.visitInsn(Opcodes.DCONST_0);
        if (action >= 0) {
            writeFunction(part, action);
        } else {
            do {
                writeProduct(part);
                part.visitInsn(Opcodes.DADD);
            } while (tape.code[3 * instruction - 1] == Tape.CONTINUE);
        }
        part.visitInsn(Opcodes.DASTORE);
    }

    /** Leaves the value on the stack, in place of the zero that is there. */
    private void writeFunction(MethodVisitor part, int action) {
        int a = tape.code[3 * instruction];
        Operator operator = Operator.of(action);
        switch (operator) {
            case RECIPROCAL -> {
                part.visitInsn(Opcodes.DCONST_1);
                load(part, a);
                part.visitInsn(Opcodes.DDIV);
                part.visitInsn(Opcodes.DADD);
            }
            case SQRT, EXP, LOG, SIN, COS -> {
                load(part, a);
                String name = operator.name().toLowerCase(Locale.ROOT);
                part.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", name, "(D)D", false);
                part.visitInsn(Opcodes.DADD);
            }
            default -> {
                part.visitInsn(Opcodes.POP2);
                part.visitLdcInsn(action);
                load(part, a);
                load(part, tape.code[3 * instruction + 1]);
                part.visitLdcInsn(tape.coefficients[instruction]);
                part.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Tape.class), "call", "(IDDD)D", false);
            }
        }
        instruction++;
    }

    private void writeScatter() {
        MethodVisitor whole = method(Opcodes.ACC_PUBLIC, "scatter", SCATTER);
        int sum = 5;
        whole.visitInsn(Opcodes.DCONST_0);
        while (instruction < tape.coefficients.length) {
            String name = "scatter" + instruction;
            whole.visitVarInsn(Opcodes.DSTORE, sum);
            whole.visitVarInsn(Opcodes.ALOAD, 1 + SLOTS);
            whole.visitVarInsn(Opcodes.ALOAD, 1 + POSITIONS);
            whole.visitVarInsn(Opcodes.ILOAD, 1 + FROM);
            whole.visitVarInsn(Opcodes.ALOAD, 1 + RESULT);
            whole.visitVarInsn(Opcodes.DLOAD, sum);
            whole.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SCATTER_PART, false);
            MethodVisitor part = method(Opcodes.ACC_STATIC, name, SCATTER_PART);
            for (int limit = partLimit(tape.coefficients.length); instruction < limit; ) {
                writeOutput(part);
            }
            part.visitVarInsn(Opcodes.DLOAD, SUM);
            end(part, Opcodes.DRETURN);
        }
        end(whole, Opcodes.DRETURN);
    }

    private void writeOutput(MethodVisitor part) {
        part.visitVarInsn(Opcodes.ALOAD, RESULT);
        part.visitVarInsn(Opcodes.ALOAD, POSITIONS);
        part.visitVarInsn(Opcodes.ILOAD, FROM);
        part.visitLdcInsn(instruction - tape.firstOutput);
        part.visitInsn(Opcodes.IADD);
        part.visitInsn(Opcodes.IALOAD);
        part.visitInsn(Opcodes.DUP2);
        part.visitInsn(Opcodes.DALOAD);
        writeProduct(part);
        part.visitInsn(Opcodes.DUP2);
        part.visitVarInsn(Opcodes.DSTORE, VALUE);
        part.visitInsn(Opcodes.DADD);
        part.visitInsn(Opcodes.DASTORE);
        part.visitVarInsn(Opcodes.DLOAD, SUM);
        part.visitVarInsn(Opcodes.DLOAD, VALUE);
        part.visitInsn(Opcodes.DADD);
        part.visitVarInsn(Opcodes.DSTORE, SUM);
    }

    /** Pushes c a b. The JVM drops a factor that is a constant 1. */
    private void writeProduct(MethodVisitor part) {
        part.visitLdcInsn(tape.coefficients[instruction]);
        for (int k = 0; k < 2; k++) {
            if (tape.code[3 * instruction + k] != 0) {
                load(part, tape.code[3 * instruction + k]);
                part.visitInsn(Opcodes.DMUL);
            }
        }
        instruction++;
    }

    private int partLimit(int end) {
        return Math.min(end, instruction + INSTRUCTIONS_PER_METHOD);
    }

    private static void load(MethodVisitor part, int slot) {
        part.visitVarInsn(Opcodes.ALOAD, SLOTS);
        part.visitLdcInsn(slot);
        part.visitInsn(Opcodes.DALOAD);
    }

    private MethodVisitor method(int access, String name, String descriptor) {
        MethodVisitor method = writer.visitMethod(access, name, descriptor, null, null);
        method.visitCode();
        return method;
    }

    private static void end(MethodVisitor method, int returning) {
        method.visitInsn(returning);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}
