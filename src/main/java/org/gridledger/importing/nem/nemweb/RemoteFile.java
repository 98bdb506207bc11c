package org.gridledger.importing.nem.nemweb;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file in one of the site's folder listings.
 *
 * @param name its name, which is safe to use in a local folder
 * @param path where to ask for it, below the base URL
 */
public record RemoteFile(String name, String path) {
    private static final Pattern LINK = Pattern.compile("href=\"([^\"]{1,500})\"", Pattern.CASE_INSENSITIVE);
    private static final Pattern SAFE =
            Pattern.compile("(?:PUBLIC|NEMITWEB)(?:[\\w#.-]|%(?:25)?23){1,150}", Pattern.CASE_INSENSITIVE);
    private static final Pattern STAMP = Pattern.compile("_(\\d{8})(\\d{4})?[_.]");

    /** The files that a folder's page links to, by name. Only a link's last part is used, so none leads elsewhere. */
    static List<RemoteFile> listedIn(String folder, String page) {
        return LINK.matcher(page)
                .results()
                .map(link -> link.group(1).substring(link.group(1).lastIndexOf('/') + 1))
                .filter(SAFE.asMatchPredicate())
                .map(link -> new RemoteFile(link.replaceAll("%(?:25)?23", "#"), folder + link.replace("#", "%23")))
                .distinct()
                .sorted(Comparator.comparing(RemoteFile::name))
                .toList();
    }

    /** The day that a report is for. One stamped at midnight ends the day before. */
    Optional<LocalDate> day() {
        Matcher stamp = STAMP.matcher(name);
        try {
            return stamp.find()
                    ? Optional.of(LocalDate.parse(stamp.group(1), DateTimeFormatter.BASIC_ISO_DATE)
                            .minusDays("0000".equals(stamp.group(2)) ? 1 : 0))
                    : Optional.empty();
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    boolean isZip() {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }
}
