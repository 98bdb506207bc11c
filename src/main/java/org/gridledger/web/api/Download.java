package org.gridledger.web.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import org.gridledger.report.files.GeneratedFile;
import org.gridledger.text.Text;

/**
 * A file that a browser saves and never shows, whatever it holds.
 *
 * @param position the ledger position that it was read at
 */
@SuppressWarnings("ArrayRecordComponent") // Files are written out, and never compared.
public record Download(String name, String mediaType, byte[] bytes, long position) {
    public static Download of(GeneratedFile file) {
        return new Download(file.fileName(), file.mediaType(), file.bytes(), file.position());
    }

    public MutableHttpResponse<?> response() {
        return HttpResponse.ok(bytes)
                .header(HttpHeaders.CONTENT_TYPE, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + Text.safeFileName(name) + '"')
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox")
                .header("X-Content-Type-Options", "nosniff")
                .header(ApiResponse.POSITION, Long.toString(position));
    }
}
