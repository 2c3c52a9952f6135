package org.unseen.web.internal;

import java.util.Map;
import java.util.Optional;
import org.unseen.web.internal.http.Reply;

/**
 * How a job ended.
 *
 * @param fields what the page's script is told
 * @param report what the page shows in its frame
 * @param downloads by their extensions
 */
record JobResult(Map<String, ?> fields, Optional<Reply> report, Map<String, Reply> downloads) {
    static JobResult of(Map<String, ?> fields) {
        return new JobResult(fields, Optional.empty(), Map.of());
    }
}
