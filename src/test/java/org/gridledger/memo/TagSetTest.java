package org.gridledger.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridledger.events.Tag;
import org.junit.jupiter.api.Test;

class TagSetTest {
    private static final List<String> TOPICS =
            List.of("prices", "notices", "stream/notice/7", "stream/notice/07", "stream/notice/90000", "id/a1");

    @Test
    void neverMissesAnOverlap() {
        Random random = new Random(22);
        int overlapping = 0;
        int apart = 0;
        for (int trial = 0; trial < 5000; trial++) {
            List<Tag> one = tags(random);
            List<Tag> other = tags(random);
            boolean found = setOf(one).overlaps(setOf(other));
            if (one.stream().anyMatch(tag -> other.stream().anyMatch(tag::overlaps))) {
                assertThat(found).as("%s and %s", one, other).isTrue();
                overlapping++;
            }
            apart += found ? 0 : 1;
        }
        assertThat(overlapping).isGreaterThan(500);
        assertThat(apart).isGreaterThan(500);
    }

    @Test
    void isTheSameInWhateverOrderItsTagsCame() {
        Random random = new Random(23);
        for (int trial = 0; trial < 1000; trial++) {
            List<Tag> tags = new ArrayList<>(tags(random));
            TagSet first = setOf(tags);
            Collections.shuffle(tags, random);

            assertThat(setOf(tags)).isEqualTo(first);
        }
    }

    private static List<Tag> tags(Random random) {
        return IntStream.range(0, random.nextInt(12))
                .mapToObj(any -> {
                    long from = 100L * random.nextInt(60);
                    return new Tag(
                            TOPICS.get(random.nextInt(TOPICS.size())),
                            from,
                            from + 100L * random.nextInt(3) * random.nextInt(12));
                })
                .toList();
    }

    private static TagSet setOf(List<Tag> tags) {
        TagSet.Builder set = new TagSet.Builder();
        tags.forEach(set::add);
        return set.build();
    }
}
