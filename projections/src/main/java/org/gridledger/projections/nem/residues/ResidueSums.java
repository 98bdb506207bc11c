package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;

/**
 * The residue on one direction of an interconnector over some intervals, as sums of hourly rates that each held for five minutes.
 *
 * @param intervals how many five-minute intervals had a flow
 * @param counterPrice how many of those flowed towards the lower price
 * @param withoutLosses how many of those have no losses on record
 */
public record ResidueSums(
        BigDecimal positive, BigDecimal negative, long intervals, long counterPrice, long withoutLosses) {
    public static final ResidueSums ZERO = new ResidueSums(BigDecimal.ZERO, BigDecimal.ZERO, 0, 0, 0);

    /** One trading interval, of which {@code covered} five-minute intervals are counted. */
    public static ResidueSums of(
            InterconnectorTransfer transfer,
            BigDecimal firstPrice,
            BigDecimal secondPrice,
            BigDecimal lossShare,
            long covered) {
        BigDecimal residue = transfer.residue(firstPrice, secondPrice, lossShare);
        long count = transfer.flow().signum() == 0 ? 0 : covered;
        return new ResidueSums(
                residue.signum() > 0 ? residue : BigDecimal.ZERO,
                residue.signum() < 0 ? residue : BigDecimal.ZERO,
                count,
                transfer.flow().signum() * secondPrice.compareTo(firstPrice) < 0 ? count : 0,
                transfer.lossesKnown() ? 0 : count);
    }

    public ResidueSums plus(ResidueSums other) {
        return new ResidueSums(
                other.positive.signum() == 0 ? positive : positive.add(other.positive),
                other.negative.signum() == 0 ? negative : negative.add(other.negative),
                intervals + other.intervals,
                counterPrice + other.counterPrice,
                withoutLosses + other.withoutLosses);
    }
}
