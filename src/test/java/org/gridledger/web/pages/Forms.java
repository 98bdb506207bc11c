package org.gridledger.web.pages;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.testing.Served;
import org.gridledger.web.access.Role;

/** A signed-in browser's requests, without the browser. */
record Forms(Served served, String cookie, String key) {
    static Forms signedIn(Served served, String name, Role role) {
        String cookie = post(served, "/sign-in", Map.of("token", served.token(name, role)))
                .header("Set-Cookie")
                .replaceFirst(";.*", "");
        return new Forms(
                served,
                cookie,
                fieldsIn(served.get("/", "Cookie", cookie).body()).get(CsrfGuard.FIELD));
    }

    static Served.Response post(Served served, String path, Map<String, String> fields, String... headers) {
        String body = new PageUrl("", fields).href().replaceFirst("^\\?", "");
        return served.post(
                path,
                body,
                Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    /** What a page's forms would send if nothing were changed. */
    static Map<String, String> fieldsIn(String html) {
        Map<String, String> fields = new HashMap<>();
        Stream.of(
                        "<input (?!type=\"checkbox\")[^>]*name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"",
                        "<input type=\"checkbox\"[^>]*name=\"([^\"]+)\" value=\"(true)\" checked",
                        "<textarea [^>]*name=\"([^\"]+)\"[^>]*>([^<]*)<",
                        "<select [^>]*name=\"([^\"]+)\"[^>]*>(?:\\s*<option value=\"[^\"]*\">[^<]*</option>)*\\s*<option value=\"([^\"]*)\" selected")
                .flatMap(pattern -> Pattern.compile(pattern).matcher(html).results())
                .forEach(found -> fields.put(found.group(1), unescaped(found.group(2))));
        return fields;
    }

    /** A page's words, without its markup. */
    static String wordsOf(Served.Response page) {
        return unescaped(page.body().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "));
    }

    static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replaceAll("&#34;|&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }

    Served.Response get(String path) {
        return served.get(path, "Cookie", cookie);
    }

    Served.Response send(String path, Map<String, String> fields) {
        Map<String, String> keyed = new HashMap<>(fields);
        keyed.put(CsrfGuard.FIELD, key);
        return post(served, path, keyed, "Cookie", cookie);
    }

    /** Uploads files, given as name, content, name, content. */
    Served.Response upload(Map<String, String> fields, String... files) {
        StringBuilder body = new StringBuilder();
        String part = "--boundary\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        fields.forEach((name, value) -> body.append(String.format(Locale.ROOT, part, name, "", value)));
        for (int i = 0; i < files.length; i += 2) {
            body.append(String.format(
                    Locale.ROOT,
                    part,
                    "files",
                    "; filename=\"" + files[i] + "\"\r\nContent-Type: application/octet-stream",
                    files[i + 1]));
        }
        return served.post(
                "/upload",
                body + "--boundary--\r\n",
                "Cookie",
                cookie,
                "Content-Type",
                "multipart/form-data; boundary=boundary");
    }
}
