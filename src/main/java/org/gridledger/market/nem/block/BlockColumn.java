package org.gridledger.market.nem.block;

import java.util.EnumSet;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** A column of a {@link BlockTable}. Its name is part of the stored format, and never changes. */
public enum BlockColumn {
    UNIT(Kind.TEXT),
    REGION(Kind.TEXT),
    STATION(Kind.TEXT),
    GENERATING_SET(Kind.TEXT),
    INTERCONNECTOR(Kind.TEXT),
    /** {@code ENERGY}, or the name of an ancillary service. */
    SERVICE(Kind.TEXT),
    /** Left empty for {@code GEN}, so that a file with no such column gives the same rows. */
    DIRECTION(Kind.TEXT),
    /** {@link #PHYSICAL} for the physical run of an intervention, and empty for the run that sets prices. */
    RUN(Kind.TEXT),
    /** {@link #P5MIN} or {@link #PREDISPATCH}. */
    FORECAST(Kind.TEXT),
    MARKET(Kind.TEXT),
    /** The end of the row's interval. For a day's offer, that of the trading day's first. */
    INTERVAL(Kind.TIME),
    /** When it was published or offered, if its file says. */
    AT(Kind.TIME),
    /** The row's line in its file. */
    LINE(Kind.COUNT),
    /** The length of an offer's period, which ends with the row's interval. */
    MINUTES(Kind.NUMBER),
    OUTPUT_MW(Kind.NUMBER),
    TARGET_MW(Kind.NUMBER),
    AVAILABLE_MW(Kind.NUMBER),
    FIXED_LOAD_MW(Kind.NUMBER),
    BAND1_MW(Kind.NUMBER),
    BAND2_MW(Kind.NUMBER),
    BAND3_MW(Kind.NUMBER),
    BAND4_MW(Kind.NUMBER),
    BAND5_MW(Kind.NUMBER),
    BAND6_MW(Kind.NUMBER),
    BAND7_MW(Kind.NUMBER),
    BAND8_MW(Kind.NUMBER),
    BAND9_MW(Kind.NUMBER),
    BAND10_MW(Kind.NUMBER),
    PRICE1(Kind.NUMBER),
    PRICE2(Kind.NUMBER),
    PRICE3(Kind.NUMBER),
    PRICE4(Kind.NUMBER),
    PRICE5(Kind.NUMBER),
    PRICE6(Kind.NUMBER),
    PRICE7(Kind.NUMBER),
    PRICE8(Kind.NUMBER),
    PRICE9(Kind.NUMBER),
    PRICE10(Kind.NUMBER),

    FIRST_DISPATCH(Kind.TIME),
    /** The trading day that an offer was made for, in a table that carries offers forward. */
    MADE_FOR(Kind.TIME),
    ENTRY_TYPE(Kind.TEXT),
    PARTICIPANT(Kind.TEXT),
    REASON(Kind.TEXT),
    /** A forecast run's label, which is later than its publication. */
    RUN_TIME(Kind.TIME),
    PRICE(Kind.NUMBER),
    DEMAND_MW(Kind.NUMBER),
    /** What wind and solar farms together could have generated. The next two are each kind's availability. */
    SEMI_SCHEDULED_MW(Kind.NUMBER),
    WIND_MW(Kind.NUMBER),
    SOLAR_MW(Kind.NUMBER),
    WIND_TARGET_MW(Kind.NUMBER),
    SOLAR_TARGET_MW(Kind.NUMBER),

    /** The highest flow allowed, in the interconnector's own direction. The next is the lowest. */
    EXPORT_LIMIT_MW(Kind.NUMBER),
    IMPORT_LIMIT_MW(Kind.NUMBER),

    /** The constraint equation that set the export limit. The next is the same for the import limit. */
    EXPORT_EQUATION(Kind.TEXT),
    IMPORT_EQUATION(Kind.TEXT),
    BAND(Kind.NUMBER),
    INCREASE(Kind.NUMBER),
    BAND_PRICE(Kind.NUMBER),
    BAND_COST(Kind.NUMBER),
    START(Kind.TIME),
    END(Kind.TIME),
    VERSION(Kind.NUMBER),
    DISPATCH_TYPE(Kind.TEXT),
    SCHEDULE_TYPE(Kind.TEXT),
    TRANSMISSION_LOSS_FACTOR(Kind.NUMBER),
    DISTRIBUTION_LOSS_FACTOR(Kind.NUMBER),
    SECONDARY_LOSS_FACTOR(Kind.NUMBER),
    REGISTERED_MW(Kind.NUMBER),
    MAXIMUM_MW(Kind.NUMBER),
    FUEL(Kind.TEXT),
    STATION_NAME(Kind.TEXT);

    /** What a cell holds. All but text are a {@code long}. */
    public enum Kind {
        TEXT,
        /** A {@link FixedPoint} decimal. */
        NUMBER,
        /** An epoch second. */
        TIME,
        COUNT
    }

    /** An empty cell, in a column that is not text. */
    public static final long NONE = Long.MIN_VALUE;

    public static final String PHYSICAL = "physical";
    public static final String ENERGY = "ENERGY";
    public static final String P5MIN = "P5MIN";
    public static final String PREDISPATCH = "PREDISPATCH";
    public static final List<BlockColumn> BANDS = List.copyOf(EnumSet.range(BAND1_MW, BAND10_MW));
    public static final List<BlockColumn> PRICES = List.copyOf(EnumSet.range(PRICE1, PRICE10));

    private final Kind kind;

    BlockColumn(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** Reads a number or a time, as an author types it for a column that is not text. */
    public long cellOf(String typed) {
        return kind == Kind.TIME ? MarketTime.NEM.parse(typed).toEpochSecond() : FixedPoint.of(Decimals.parse(typed));
    }

    /** As it is stored and typed: {@code output-mw}. */
    public String storedName() {
        return Text.of(this);
    }
}
