package org.muster.domain.checks;

import java.util.List;
import java.util.Set;

/**
 * Recognises a work assignment that only puts the work off, such as "As assigned at the 0600 briefing". One word about
 * the work itself is enough to pass, so it errs toward silence.
 */
final class Deferral {
    /** Nobody defers at length, and this spares reading every long text at each keystroke. */
    private static final int LONGEST = 200;

    private static final Set<String> DEFERRING = words(
            "briefing briefings brief briefed breakout breakouts tbd tba determined announced assigned directed needed follow later",
            "reunion junta sesion pd determinar definir asignara asignaran indicara indicaran indique asigne",
            "reuniao asd definido definida definidas designado orientado orientacao");

    private static final Set<String> FILLER = words(
            "a an the as at on in by to of for per and or be is are will all see refer given provided discussed covered received receive get during after"
                    + " work assignment assignments task tasks tactics detail details instruction instructions specific resources"
                    + " morning evening night day shift operational operations ops division group branch supervisor divs am pm hrs",
            "el la las los de del en al por se segun ver y lo durante dara daran sera seran trabajo asignacion asignaciones tareas instrucciones detalles"
                    + " informativa operativa operaciones manana turno indicado horas",
            "o os no na do da e ao conforme ser serao trabalho tarefas instrucoes detalhes designacao operacional operacoes manha passadas informadas h");

    private Deferral() {}

    static boolean isAllOf(String text) {
        if (text.length() > LONGEST) {
            return false;
        }
        List<String> words = Advice.words(text);
        return words.stream().anyMatch(DEFERRING::contains)
                && words.stream().allMatch(word -> DEFERRING.contains(word) || FILLER.contains(word));
    }

    private static Set<String> words(String... languages) {
        return Set.copyOf(Advice.words(String.join(" ", languages)));
    }
}
