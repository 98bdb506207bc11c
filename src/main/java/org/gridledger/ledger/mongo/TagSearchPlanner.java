package org.gridledger.ledger.mongo;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.bson.conversions.Bson;
import org.gridledger.events.Tag;

/** Chooses the cheapest filters for a tag. Every choice finds the same events, so what it knows may be out of date. */
final class TagSearchPlanner {
    /** A topic is checked for spans at its second search, so that a single search costs one request, and again after this many. */
    private static final int SEARCHES_BETWEEN_CHECKS = 1024;

    private static final int MAX_TOPICS = 4096;

    private record TopicUse(long searches, boolean onlyPoints) {}

    private final Map<String, TopicUse> topics = new ConcurrentHashMap<>();
    private final Predicate<Bson> matchesAny;

    TagSearchPlanner(Predicate<Bson> matchesAny) {
        this.matchesAny = matchesAny;
    }

    List<Bson> overlapping(Tag wanted) {
        if (wanted.isName()) {
            return TagFilters.named(List.of(wanted));
        }
        if (topics.size() > MAX_TOPICS) {
            topics.clear();
        }
        TopicUse use = topics.getOrDefault(wanted.topic(), new TopicUse(0, false));
        boolean onlyPoints = use.searches() % SEARCHES_BETWEEN_CHECKS == 1
                ? !matchesAny.test(TagFilters.anySpanIn(wanted))
                : use.onlyPoints();
        topics.put(wanted.topic(), new TopicUse(use.searches() + 1, onlyPoints));
        return onlyPoints ? TagFilters.overlappingPoints(wanted) : TagFilters.overlapping(wanted);
    }
}
