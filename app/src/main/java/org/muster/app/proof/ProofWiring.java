package org.muster.app.proof;

import java.time.Clock;
import org.muster.app.server.Signing;
import org.muster.command.imports.archive.ArchiveImport;
import org.muster.query.archive.ArchiveExport;
import org.muster.query.projection.Projections;
import org.muster.query.proof.Records;
import org.muster.query.proof.SheetChecks;
import org.muster.query.reading.Gate;
import org.muster.storage.Storage;
import org.muster.storage.keys.Keyring;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.Checkpointer;
import org.muster.storage.proof.Notary;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ProofWiring {
    @Bean
    Notary notary(EventLog log, Storage storage, Keyring keys, Clock clock) {
        return new Notary(log, storage.checkpoints(), keys, clock);
    }

    @Bean
    Checkpointer checkpointer(Notary notary, EventLog log, Signing signing) {
        return new Checkpointer(notary, log, signing.interval());
    }

    @Bean
    Records records(Gate gate, EventLog log, Storage storage, Keyring keys) {
        return new Records(gate, log, storage.checkpoints(), keys);
    }

    @Bean
    SheetChecks sheetChecks(Gate gate, EventLog log, Projections projections) {
        return new SheetChecks(gate, log, projections);
    }

    @Bean
    ArchiveExport archiveExport(EventLog log, Storage storage, Projections projections, ServerKey key) {
        return new ArchiveExport(log, storage.checkpoints(), projections, key);
    }

    @Bean
    ArchiveImport archiveImport(Storage storage, Notary notary, Clock clock) {
        return new ArchiveImport(storage, notary, clock);
    }
}
