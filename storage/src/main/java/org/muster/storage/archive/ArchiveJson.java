package org.muster.storage.archive;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.muster.storage.log.StoredJson;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of a manifest or a checkpoint. A file from outside may leave nothing out, and may say nothing twice. */
final class ArchiveJson {
    static final JsonMapper MAPPER = StoredJson.MAPPER
            .rebuild()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .changeDefaultNullHandling(nulls -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    private ArchiveJson() {}
}
