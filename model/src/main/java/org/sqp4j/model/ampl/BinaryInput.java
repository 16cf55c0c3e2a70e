package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;

/** Reads the binary form: letters of one byte, integers of four and reals of eight. */
final class BinaryInput implements NlInput {
    private final String file;
    private final ByteBuffer buffer;
    private final boolean shortOpcodes;
    private int tokenStart;

    BinaryInput(String file, byte[] bytes, int position, NlHeader header) {
        this.file = file;
        buffer = ByteBuffer.wrap(bytes).position(position).order(header.byteOrder);
        shortOpcodes = header.format == 'z';
        tokenStart = position;
    }

    @Override
    public boolean atEnd() {
        for (int i = buffer.position(); i < buffer.limit(); i++) {
            if (!Character.isWhitespace(buffer.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public char letter() throws NlException {
        return (char) (next(Byte.BYTES).get() & 0xff);
    }

    @Override
    public int integer() throws NlException {
        return next(Integer.BYTES).getInt();
    }

    @Override
    public int opcode() throws NlException {
        return shortOpcodes ? shortInteger() : integer();
    }

    @Override
    public int shortInteger() throws NlException {
        return next(Short.BYTES).getShort();
    }

    @Override
    public double real() throws NlException {
        double value = next(Double.BYTES).getDouble();
        if (Double.isNaN(value)) {
            throw error("expected a number but found NaN");
        }
        return value;
    }

    @Override
    public String name() throws NlException {
        byte[] name = new byte[count("characters in a name")];
        buffer.get(name);
        return new String(name, ISO_8859_1);
    }

    @Override
    public void endRecord() {}

    @Override
    public int remaining() {
        return buffer.remaining();
    }

    @Override
    public NlException error(String cause) {
        return new NlException(file + ", offset " + tokenStart + ": " + cause);
    }

    private ByteBuffer next(int size) throws NlException {
        tokenStart = buffer.position();
        if (buffer.remaining() < size) {
            throw error("the file ends too early; it is truncated");
        }
        return buffer;
    }
}
