package org.muster.app.field;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.muster.app.grants.GrantedView;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.log.Subject;
import org.muster.query.field.FieldView;
import org.muster.query.field.FieldViews;
import org.muster.storage.grants.Grant;
import org.muster.storage.log.Entry;
import org.springframework.stereotype.Component;

/** What a field link reads. No edit concerns it, so a phone does not even learn when a correction is being typed. */
@Component
final class FieldPage implements GrantedView {

    private final FieldViews views;

    FieldPage(FieldViews views) {
        this.views = views;
    }

    @Override
    public Grant.Kind kind() {
        return Grant.Kind.FIELD;
    }

    @Override
    public FieldView of(Grant grant) {
        Grant.Terms terms = grant.terms();
        return views.of(terms.incident(), requireNonNull(terms.period()), requireNonNull(terms.list()), terms.phones());
    }

    @Override
    public boolean concerns(Grant grant, Entry event) {
        Subject subject = event.recorded().subject();
        if (event.recorded().event() instanceof IncidentEvent) {
            return true;
        }
        return event.recorded().event() instanceof StandingEvent
                && Objects.equals(subject.period(), grant.terms().period())
                && Objects.equals(subject.list(), grant.terms().list());
    }
}
