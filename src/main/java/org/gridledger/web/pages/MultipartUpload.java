package org.gridledger.web.pages;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.ServerHttpRequest;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.multipart.Attribute;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.HttpPostRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.format.TempFiles;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.api.UploadReceiver;

/**
 * The parts of an upload form, on disk until they are closed. Netty's decoder is used directly, since Micronaut's
 * binding drops empty files and leaves its temporary ones behind.
 */
public final class MultipartUpload implements AutoCloseable {
    /** The one field that holds a whole file. */
    public static final String PREVIEWED_LOG = "content";

    private static final int MAX_FIELD_BYTES = 64 << 10;
    private static final int MAX_PARTS = 2000;

    private final HttpPostMultipartRequestDecoder decoder;

    /** What is done with a form's parts, while its files are on disk. */
    public interface Handler<T> {
        T handle(Map<String, String> fields, List<FileUpload> files) throws IOException;
    }

    public static <T> T handle(HttpRequest<?> request, RequestLimits limits, Handler<T> handler) {
        try (MultipartUpload parts = new MultipartUpload(request)) {
            parts.receive(request, limits);
            return handler.handle(parts.fields(), parts.files());
        } catch (IOException e) {
            throw TempFiles.failure(e);
        }
    }

    /** A file's name, without any folder that a browser sent with it. */
    public static String nameOf(FileUpload file) {
        return plainName(file.getFilename());
    }

    public static String plainName(String path) {
        return path.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
    }

    public static InputStream open(FileUpload file) throws IOException {
        return file.length() == 0
                ? InputStream.nullInputStream()
                : Files.newInputStream(file.getFile().toPath());
    }

    private MultipartUpload(HttpRequest<?> request) {
        DefaultHttpRequest head = new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/");
        head.headers()
                .set(
                        HttpHeaders.CONTENT_TYPE,
                        Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.CONTENT_TYPE), ""));
        BadInput.unless(
                HttpPostRequestDecoder.isMultipart(head), "send the files as a multipart form, with its boundary.");
        DefaultHttpDataFactory onDisk = new DefaultHttpDataFactory(true);
        onDisk.setDeleteOnExit(false);
        try {
            decoder = new HttpPostMultipartRequestDecoder(
                    onDisk, head, StandardCharsets.UTF_8, MAX_PARTS, MAX_FIELD_BYTES);
        } catch (DecoderException e) {
            throw unreadable();
        }
    }

    /** Takes the whole body before any file is read, so that a cut upload never passes for a short file. */
    private void receive(HttpRequest<?> request, RequestLimits limits) throws IOException {
        try {
            UploadReceiver.receive(
                    ((ServerHttpRequest<?>) request).byteBody(),
                    limits,
                    block -> decoder.offer(new DefaultHttpContent(Unpooled.wrappedBuffer(block))));
            decoder.offer(LastHttpContent.EMPTY_LAST_CONTENT);
        } catch (DecoderException e) {
            // The decoder writes each part to the temporary folder, and wraps a failure to do so.
            if (e.getCause() instanceof IOException disk) {
                throw disk;
            }
            throw unreadable();
        }
        if (decoder.currentPartialHttpData() != null) {
            throw unreadable();
        }
    }

    /** A file input that was left empty sends a part with no name. */
    private List<FileUpload> files() {
        return decoder.getBodyHttpDatas().stream()
                .filter(FileUpload.class::isInstance)
                .map(FileUpload.class::cast)
                .filter(file -> !file.getFilename().isBlank())
                .toList();
    }

    private Map<String, String> fields() throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (InterfaceHttpData part : decoder.getBodyHttpDatas()) {
            if (part instanceof Attribute field) {
                BadInput.unless(
                        field.length()
                                <= (field.getName().equals(PREVIEWED_LOG)
                                        ? 2L * SourceFile.MAX_WHOLE_BYTES
                                        : MAX_FIELD_BYTES),
                        Text.quoted(field.getName()) + " is too long.");
                fields.put(field.getName(), field.getValue());
            }
        }
        return fields;
    }

    @Override
    public void close() {
        decoder.destroy();
    }

    private static BadInput unreadable() {
        return new BadInput("the upload did not arrive whole, or has over " + Text.count(MAX_PARTS, "part")
                + ". Nothing was written. Send it again, with many files as one zip.");
    }
}
