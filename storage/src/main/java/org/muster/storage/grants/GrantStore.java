package org.muster.storage.grants;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Each write is durable when it returns. Times are kept to the millisecond, and no grant is ever removed. */
public interface GrantStore {

    /** False, and nothing changes, if there is one with its id. */
    boolean add(Grant grant);

    Optional<Grant> find(String id);

    /** An incident's grants that expire after a time, revoked ones too, the soonest to expire first. */
    List<Grant> expiringAfter(String incident, Instant time);

    /** Never brings an expiry forward. */
    void extend(String id, Instant expires);

    /** The first revocation stands. */
    void revoke(String id, Grant.Revocation revocation);
}
