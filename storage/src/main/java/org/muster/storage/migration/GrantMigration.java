package org.muster.storage.migration;

import java.time.Instant;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStore;

/** Gives the target the source's grants, so printed codes go on working. What either has revoked stays revoked. */
record GrantMigration(GrantStore source, GrantStore target) {

    void copy(String incident) {
        for (Grant grant : source.expiringAfter(incident, Instant.EPOCH)) {
            if (!target.add(grant)) {
                target.extend(grant.id(), grant.expires());
                if (grant.revoked() != null) {
                    target.revoke(grant.id(), grant.revoked());
                }
            }
        }
    }
}
