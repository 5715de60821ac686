package org.muster.query.printing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.form.Form;

/** Prints how long printing takes. Its name keeps it out of the test suite. */
class PrintingBenchmark {
    private final Printer printer = new Printer();

    @Test
    void measure() {
        Sheet ordinary = Samples.approved(Form.FEMA, Samples.ordinary());
        List<Sheet> lists = Collections.nCopies(100, Samples.approved(Form.FEMA, Samples.withRows(50)));
        Packet packet = new Packet(Form.FEMA, Samples.HEADING, "Day 1", "", lists, 0);
        report("One list of 10 rows", 100, () -> printer.print(ordinary, PrintOptions.DEFAULT));
        report("100 lists of 50 rows", 5, () -> printer.packet(packet, PrintOptions.DEFAULT));
    }

    /** Warms up for as many runs as it then times. */
    private static void report(String what, int runs, Runnable printing) {
        long[] millis = new long[runs];
        for (int run = 0; run < 2 * runs; run++) {
            long start = System.nanoTime();
            printing.run();
            millis[run % runs] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        System.out.printf("%s: median %d ms, slowest %d ms%n", what, millis[runs / 2], millis[runs - 1]);
    }
}
