package org.muster.app.server;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.muster.app.nodes.Duties;
import org.muster.app.nodes.Service;
import org.muster.command.writing.CommandService;
import org.muster.command.writing.Directory;
import org.muster.query.board.Boards;
import org.muster.query.carrying.Carrying;
import org.muster.query.field.FieldViews;
import org.muster.query.history.History;
import org.muster.query.live.Live;
import org.muster.query.printing.Sheets;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.projection.ViewSaver;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Incidents;
import org.muster.query.reading.Lists;
import org.muster.query.search.Search;
import org.muster.storage.Storage;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.ArrivedLog;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;

/** Puts the two services together. Neither knows of Spring, or of the other. */
@SpringBootApplication(scanBasePackages = "org.muster.app", proxyBeanMethods = false)
class Wiring {
    @Bean
    WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> exposure(Settings settings) {
        return settings.exposure()::applyTo;
    }

    /** Otherwise asking for a parameter would use up a body that calls itself a form, as curl's does. */
    @Bean
    TomcatConnectorCustomizer noForms() {
        return connector -> connector.setParseBodyMethods("");
    }

    @Bean
    EventLog log(Storage storage) {
        return new ArrivedLog(storage);
    }

    @Bean
    CommandService commandService(EventLog log, Directory directory, Clock clock, Settings settings) {
        return new CommandService(log, directory, clock, settings.limits());
    }

    @Bean
    Projections projections(EventLog log, Storage storage) {
        return new Projections(log, storage.views());
    }

    @Bean
    @Nullable
    ViewSaver viewSaver(Projections projections, EventLog log, Duties duties) {
        return duties.include(Service.QUERIES) ? new ViewSaver(projections, log) : null;
    }

    @Bean
    Gate gate(Projections projections) {
        return new Gate(projections);
    }

    @Bean
    Incidents incidents(Gate gate, Projections projections, EventLog log) {
        return new Incidents(gate, projections, log);
    }

    @Bean
    Search search(Gate gate, Projections projections, EventLog log, Storage storage) {
        return new Search(gate, projections, log, storage.views());
    }

    @Bean
    Carrying carrying(Gate gate, Projections projections, EventLog log) {
        return new Carrying(gate, projections, log);
    }

    @Bean
    Moments moments(EventLog log, Projections projections) {
        return new Moments(log, projections);
    }

    @Bean
    Lists lists(Gate gate, Moments moments, EventLog log) {
        return new Lists(gate, moments, log);
    }

    @Bean
    Sheets sheets(Lists lists, EventLog log) {
        return new Sheets(lists, log);
    }

    @Bean
    Boards boards(Gate gate, Projections projections, Moments moments, EventLog log) {
        return new Boards(gate, projections, moments, log);
    }

    @Bean
    History history(Gate gate, EventLog log) {
        return new History(gate, log);
    }

    @Bean
    FieldViews fieldViews(Moments moments, Lists lists) {
        return new FieldViews(moments, lists);
    }

    @Bean
    Live live(EventLog log, Projections projections, Storage storage) {
        return new Live(log, projections, storage.noticeboard());
    }
}
