package org.gridledger.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.gridledger.market.MarketTime;

/** The market whose clock a command's or query's times are read on. Without it, that is the NEM. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface InMarket {
    MarketTime value();
}
