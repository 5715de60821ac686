package org.muster.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.muster.app.Muster;

/** One run of the command line, in this process. */
public record Invocation(int exitCode, String out, String err) {
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Muster.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    public String success() {
        assertThat(exitCode).as(err).isZero();
        return out;
    }

    /** The one sentence that a failure gets. */
    public String failure() {
        assertThat(exitCode).as(out).isOne();
        assertThat(err.strip()).hasLineCount(1).endsWith(".").doesNotContain("Exception");
        return err;
    }
}
