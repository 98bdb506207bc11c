package org.gridledger.market.nem.notice;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;

/** The regions that some words name, themselves or as the ends of an interconnector. */
public final class NamedRegions {
    /** Every region of today's market, for a notice that is about them all. */
    public static final List<Region> ALL = List.of(Region.NSW1, Region.QLD1, Region.SA1, Region.TAS1, Region.VIC1);

    private static final Pattern REGION = NoticePatterns.pattern(
            "\\b((?:NSW|QLD|SA|TAS|VIC)1?|New South Wales|Queensland|(?:South Australia|Tasmania|Victoria)(?=n?\\b))n?\\b");

    private NamedRegions() {}

    public static List<Region> in(String words) {
        Set<Region> regions = new TreeSet<>();
        REGION.matcher(words)
                .results()
                .forEach(name -> Region.find(name.group(1)).ifPresent(regions::add));
        Pattern.compile("[\\s,.]+")
                .splitAsStream(words)
                .flatMap(word -> Interconnector.find(word).stream())
                .forEach(link -> regions.addAll(List.of(link.from(), link.to())));
        return List.copyOf(regions);
    }
}
