package org.muster.query.projection;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.muster.domain.content.Content;
import org.muster.storage.StorageException;
import org.muster.storage.log.StoredJson;
import org.muster.storage.views.ViewStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Views in the view store, each as gzipped JSON with the position that it reflects. */
final class SavedViews {
    /** Raise this when the shape or meaning of any state changes. Views of another format are built again on first use. */
    private static final String FORMAT = "3/";

    private static final Logger LOG = LoggerFactory.getLogger(SavedViews.class);

    private static final JsonMapper JSON =
            StoredJson.MAPPER.rebuild().addMixIn(Content.class, SavedOnce.class).build();

    /** An approved list and its revision share one content, and share it again when they are loaded. */
    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    private interface SavedOnce {}

    private final ViewStore store;

    SavedViews(ViewStore store) {
        this.store = store;
    }

    <S> Projected<S> load(Projection<S> projection) {
        return load(projection.incident(), projection.name(), projection.type());
    }

    <S> Projected<S> load(String incident, String name, Class<S> type) {
        return store.find(incident, FORMAT + name)
                .map(saved -> decode(saved, incident, name, type))
                .orElseGet(Projected::nothing);
    }

    <S> void save(Projection<S> projection, Projected<S> view) {
        save(projection.incident(), projection.name(), view);
    }

    /** Saves what a reader has worked out. The reader still gets their answer if the disk is full. */
    void offer(String incident, String name, Projected<?> view) {
        try {
            save(incident, name, view);
        } catch (StorageException e) {
            LOG.warn("The view {} of {} could not be saved: {}", name, incident, e.toString());
        }
    }

    void save(String incident, String name, Projected<?> view) {
        view.state()
                .ifPresent(state ->
                        store.save(incident, FORMAT + name, new ViewStore.Saved(view.position(), encode(state))));
    }

    private static <S> Projected<S> decode(ViewStore.Saved saved, String incident, String name, Class<S> type) {
        try (InputStream in = Gzip.unpack(saved.state(), 0, saved.state().length)) {
            return new Projected<>(saved.position(), Optional.of(JSON.readValue(in, type)));
        } catch (IOException | JacksonException e) {
            LOG.warn("The saved view {} of {} is damaged, and is being built again from the log.", name, incident);
            return Projected.nothing();
        }
    }

    private static byte[] encode(Object state) {
        return Gzip.pack(out -> JSON.writeValue(out, state));
    }
}
