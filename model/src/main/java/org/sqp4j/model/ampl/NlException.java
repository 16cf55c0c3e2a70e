package org.sqp4j.model.ampl;

import java.io.IOException;

/**
 * Says that an .nl file is malformed or states something that is not a smooth nonlinear program. The message names the
 * file, the line or offset, and the cause.
 */
public final class NlException extends IOException {
    private static final long serialVersionUID = 1L;

    NlException(String message) {
        super(message);
    }
}
