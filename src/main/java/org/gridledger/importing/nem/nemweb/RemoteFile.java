package org.gridledger.importing.nem.nemweb;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file in one of the site's folder listings.
 *
 * @param name its name, which is safe to use in a local folder
 * @param path where to ask for it, below the base URL
 * @param bytes its size as listed, or 0 if the listing does not say
 */
public record RemoteFile(String name, String path, long bytes) {
    private static final Pattern LINK =
            Pattern.compile("(?:(?<=\\s)(\\d{1,15}) <a )?href=\"([^\"]{1,500})\"", Pattern.CASE_INSENSITIVE);
    private static final Pattern SAFE = Pattern.compile(
            "(?:PUBLIC|NEMITWEB)(?:[\\w#.-]|%(?:25)?23){1,150}|MMSDM_\\d{4}_\\d\\d\\.zip|NemPriceSetter_\\d{8}_xml\\.zip",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern STAMP = Pattern.compile("_(\\d{8})(\\d{4}|\\d{6})?[_.]");

    /** The files that a folder's page links to, by name. Only a link's last part is used, so none leads elsewhere. */
    static List<RemoteFile> listedIn(String folder, String page) {
        SortedMap<String, RemoteFile> files = new TreeMap<>();
        LINK.matcher(page).results().forEach(found -> {
            String link = found.group(2).substring(found.group(2).lastIndexOf('/') + 1);
            if (SAFE.matcher(link).matches()) {
                String name = link.replaceAll("%(?:25)?23", "#");
                files.putIfAbsent(
                        name,
                        new RemoteFile(
                                name,
                                folder + link.replace("#", "%23"),
                                found.group(1) == null ? 0 : Long.parseLong(found.group(1))));
            }
        });
        return List.copyOf(files.values());
    }

    /** The day that a report is for, or its first. One for the interval that ends at midnight is for the day before. */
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

    /** A size as people say it: {@code 2.0 GB}. */
    public static String size(long bytes) {
        if (bytes >= 1_000_000_000) {
            return String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
        }
        return bytes >= 1_000_000 ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6) : (bytes + 999) / 1000 + " kB";
    }

    boolean isZip() {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }
}
