package org.gridledger.market.nem.notice;

/** What AEMO decided to do with ancillary service prices that were in doubt. */
public enum FcasPriceOutcome {
    UNDER_CONSIDERATION("are under consideration"),
    TO_BE_REPLACED("are to be replaced"),
    REPLACED("were replaced"),
    STAND("stand as published");

    private final String words;

    FcasPriceOutcome(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
