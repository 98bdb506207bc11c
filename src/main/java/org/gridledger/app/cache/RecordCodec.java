package org.gridledger.app.cache;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Writes a result as deflated bytes, and reads it back. A result is made of this program's records and enums, collections,
 * text, numbers and times. The form is private to one build of the rules, so it has no versions.
 */
final class RecordCodec {
    private static final int MAX_INFLATED_BYTES = 256 << 20;
    private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(ResultKryo::new);

    /** It makes no object of any other type, whatever the bytes name. */
    private static final class ResultKryo extends Kryo {
        ResultKryo() {
            setRegistrationRequired(false);
            Stream.of(
                            ArrayList.class,
                            LinkedHashSet.class,
                            LinkedHashMap.class,
                            byte[].class,
                            int[].class,
                            long[].class,
                            BigDecimal.class,
                            OffsetDateTime.class,
                            LocalDate.class,
                            YearMonth.class)
                    .forEach(this::register);
        }

        /** A collection of any class comes back as one that keeps its order. */
        @Override
        @SuppressWarnings("rawtypes") // Kryo declares it so.
        public Registration getRegistration(Class type) {
            Registration known = getClassResolver().getRegistration(type);
            if (known != null) {
                return known;
            }
            if ((type.isRecord() || type.isEnum()) && type.getName().startsWith("org.gridledger.")) {
                return getClassResolver().registerImplicit(type);
            }
            if (Collection.class.isAssignableFrom(type)) {
                return getRegistration(Set.class.isAssignableFrom(type) ? LinkedHashSet.class : ArrayList.class);
            }
            if (Map.class.isAssignableFrom(type)) {
                return getRegistration(LinkedHashMap.class);
            }
            throw new KryoException(type + " is no part of a result");
        }
    }

    private RecordCodec() {}

    static byte[] encode(Object value) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (Output out = new Output(new DeflaterOutputStream(deflated, deflater))) {
            KRYO.get().writeClassAndObject(out, value);
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }

    /** Empty if the bytes are not those of such a value. They are inflated to their end, where zlib checks them. */
    static <T> Optional<T> decode(byte[] bytes, Class<T> type) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return Optional.ofNullable(
                    type.cast(KRYO.get().readClassAndObject(new Input(in.readNBytes(MAX_INFLATED_BYTES)))));
        } catch (IOException | RuntimeException malformed) {
            return Optional.empty();
        }
    }
}
