package org.gridledger.market.nem.notice;

/**
 * The phrases that readers build their statements from, as regular expressions. None matches free words, so a statement
 * cannot hide a condition or an exception.
 */
final class NoticePhrases {
    static final String NUMBER = "(?<number>-?\\d{1,3}(?:,\\d{3}){1,2}|-?\\d{1,7}(?:\\.\\d{1,5})?)";
    static final String ANY_NUMBER = "-?\\d[\\d,]{0,12}(?:\\.\\d{1,5})?";
    static final String TIME = "(?<time>" + NoticeTime.WRITTEN + ")";
    static final String ANY_TIME = NoticeTime.WRITTEN;
    static final String DAY = "(?:[a-z]{3,6}day,? )?" + NoticeTime.DATE;
    static final String PERIOD = "(?<between>between )?(?<first>" + NoticeTime.WRITTEN
            + "),? ?(?:to|until|-|(?<and>and)) ?(?<last>" + NoticeTime.WRITTEN + ")";
    static final String OPEN_ENDED = "(?:,? (?:until|to) further notice)?";

    static final String REGION =
            "(?:(?:NSW|QLD|SA|TAS|VIC)1?|New South Wales|Queensland|(?:South Australia|Tasmania|Victoria)n?)";
    static final String ALL_REGIONS = "(?:all (?:NEM )?regions|every region)(?: of the NEM)?";
    static final String REGIONS = "(?:" + ALL_REGIONS + "|(?:the )?" + REGION + "(?:(?:,|,? and| &) (?:the )?" + REGION
            + "){0,5}(?: regions?)?)";

    /** {@code in the SA region}. Like the next two, it starts with its space. */
    static final String PLACE = "(?: (?:in|for) " + REGIONS + ")";

    static final String CLAUSE =
            "(?:(?:NER )?(?:clause|rule) |NER )\\d\\.\\d{1,2}(?:\\.\\d{1,2}[A-Z]?)?(?:\\(\\w{1,3}\\)){0,3}"
                    + "(?: of the (?:National Electricity Rules|NER|Rules))?";

    /** {@code under clause 4.8.4(b) of the National Electricity Rules}. */
    static final String UNDER_RULE =
            "(?:,? (?:under|in accordance with|pursuant to) " + CLAUSE + ",?| \\(refer " + CLAUSE + "\\))";

    static final String NOTICE_WORD = "(?:notice(?:s|\\(s\\))?|MNs?):? ?(?:(?:nos?|numbers?|id)[.:]? ?)?#?";
    static final String NOTICE_NUMBERS = "\\d{1,7}(?:(?:, ?|,? and | ?& ?)(?:MN ?)?\\d{3,7}){0,50}";

    /** {@code AEMO Electricity Market Notice No. 101 and 102}. */
    static final String NOTICES =
            "(?:the )?(?:initial )?(?:AEMO )?(?:Electricity )?(?:Market )?" + NOTICE_WORD + NOTICE_NUMBERS;

    private static final String PLANT_NOUN =
            "(?:(?:line|circuit|transformer|busbar|unit|generator|farm|station|substation"
                    + "|reactor|capacitor|bank|feeder|interconnector|breaker|cable|potline|SVC)s?|bus(?:es)?|PS|CB|BESS)";

    /** One word of the name of some plant: a proper name, a number, a mark, or one of the trade's nouns. */
    private static final String NAME_WORD =
            "(?:No\\.\\w*+|(?-i:[\\p{Lu}\\d#(&/-])(?:[\\w#()&/+'-]|\\.(?=\\d)){0,40}+|(?:" + PLANT_NOUN
                    + "|kV|and|the|transmission|generating|power|wind|solar|terminal|tee)\\b),?";

    /** A name that stays on its line. */
    static final String NAME = NAME_WORD + "(?:\\h" + NAME_WORD + "){0,40}";

    /** The name of a place, where a noun, a comma or the next word shows that it has ended. */
    static final String SITE =
            NAME_WORD + "(?:\\h" + NAME_WORD + "){0,8}?(?:(?<=station|switchyard|,)|(?= (?:the|in|there)\\b))";

    /** A name that ends as plant is named, so that it cannot take in the first words of what is said of it. */
    static final String PLANT =
            "(?:" + NAME_WORD + " ){0,40}(?:" + PLANT_NOUN + "|[\\w#.]{0,12}\\d\\w{0,4}|(?-i:[A-Z])|kV)";

    private NoticePhrases() {}
}
