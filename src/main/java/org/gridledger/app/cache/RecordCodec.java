package org.gridledger.app.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a result as deflated bytes, and reads it back. A result is made of this program's records and enums, collections,
 * text, numbers and times. The form is private to one build of the rules, so it has no versions.
 */
final class RecordCodec {
    private static final int MAX_INFLATED_BYTES = 256 << 20;

    private enum Kind {
        NULL,
        FALSE,
        TRUE,
        INT,
        LONG,
        TEXT,
        DECIMAL,
        TIME,
        DAY,
        MONTH,
        BYTES,
        INTS,
        LONGS,
        LIST,
        SET,
        MAP,
        ENUM,
        RECORD
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private record Shape(Constructor<?> constructor, List<Method> accessors) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            List<Method> accessors = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                accessors.forEach(accessor -> accessor.setAccessible(true));
                return new Shape(constructor, accessors);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("every record has that constructor", e);
            }
        }
    };

    private static final Map<String, Class<?>> TYPES = new ConcurrentHashMap<>();

    private RecordCodec() {}

    static byte[] encode(Object value) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(deflated, deflater)) {
            Encoder encoder = new Encoder();
            encoder.write(value);
            out.write(encoder.bytes, 0, encoder.length);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("a record was written to memory", e);
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }

    /** Empty if the bytes are not those of such a value. */
    static <T> Optional<T> decode(byte[] bytes, Class<T> type) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return Optional.ofNullable(
                    type.cast(new Decoder(ByteBuffer.wrap(in.readNBytes(MAX_INFLATED_BYTES))).read()));
        } catch (IOException | ReflectiveOperationException | RuntimeException | StackOverflowError malformed) {
            return Optional.empty();
        }
    }

    private static final class Encoder {
        private final Map<String, Integer> texts = new HashMap<>();
        private byte[] bytes = new byte[4096];
        private int length;

        void write(@Nullable Object value) throws ReflectiveOperationException {
            if (value == null || value instanceof Boolean) {
                start(value == null ? Kind.NULL : (Boolean) value ? Kind.TRUE : Kind.FALSE);
            } else if (value instanceof String || value instanceof BigDecimal) {
                start(value instanceof String ? Kind.TEXT : Kind.DECIMAL).text(value.toString());
            } else if (value instanceof Integer || value instanceof Long) {
                start(value instanceof Long ? Kind.LONG : Kind.INT).number(((Number) value).longValue());
            } else if (value instanceof Enum<?> constant) {
                start(Kind.ENUM).text(constant.getDeclaringClass().getName()).number(constant.ordinal());
            } else if (value instanceof Record) {
                start(Kind.RECORD).text(value.getClass().getName());
                for (Method accessor : SHAPES.get(value.getClass()).accessors()) {
                    write(accessor.invoke(value));
                }
            } else if (value instanceof OffsetDateTime time) {
                start(Kind.TIME)
                        .number(time.toEpochSecond())
                        .number(time.getNano())
                        .number(time.getOffset().getTotalSeconds());
            } else if (value instanceof LocalDate day) {
                start(Kind.DAY).number(day.toEpochDay());
            } else if (value instanceof YearMonth month) {
                start(Kind.MONTH).number(month.atDay(1).toEpochDay());
            } else if (value instanceof byte[] raw) {
                start(Kind.BYTES).raw(raw);
            } else if (value instanceof int[] ints) {
                start(Kind.INTS).numbers(Arrays.stream(ints).asLongStream().toArray());
            } else if (value instanceof long[] longs) {
                start(Kind.LONGS).numbers(longs);
            } else if (value instanceof Map<?, ?> map) {
                start(Kind.MAP).items(map.keySet()).items(map.values());
            } else {
                start(value instanceof Set<?> ? Kind.SET : Kind.LIST).items((Collection<?>) value);
            }
        }

        private Encoder start(Kind kind) {
            return number(KINDS.indexOf(kind));
        }

        private Encoder items(Collection<?> items) throws ReflectiveOperationException {
            number(items.size());
            for (Object item : items) {
                write(item);
            }
            return this;
        }

        /** Each is written as its step from the one before, which is small in a column of times or positions. */
        private void numbers(long[] numbers) {
            number(numbers.length);
            for (int i = 0; i < numbers.length; i++) {
                number(numbers[i] - (i == 0 ? 0 : numbers[i - 1]));
            }
        }

        /** A text is written once, and after that as its number. */
        private Encoder text(String text) {
            Integer known = texts.putIfAbsent(text, texts.size());
            number(known == null ? -1 : known);
            if (known == null) {
                raw(text.getBytes(StandardCharsets.UTF_8));
            }
            return this;
        }

        private void raw(byte[] raw) {
            number(raw.length).makeRoom(raw.length);
            System.arraycopy(raw, 0, bytes, length, raw.length);
            length += raw.length;
        }

        /** As a zigzag varint. */
        private Encoder number(long number) {
            makeRoom(Long.BYTES + 2);
            long rest = (number << 1) ^ (number >> 63);
            for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
                bytes[length++] = (byte) (rest | 0x80);
            }
            bytes[length++] = (byte) rest;
            return this;
        }

        private void makeRoom(int more) {
            if (length + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (length + more));
            }
        }
    }

    private static final class Decoder {
        private final ByteBuffer in;
        private final List<String> texts = new ArrayList<>();

        Decoder(ByteBuffer in) {
            this.in = in;
        }

        @Nullable
        Object read() throws ReflectiveOperationException {
            return switch (KINDS.get((int) number())) {
                case NULL -> null;
                case FALSE -> false;
                case TRUE -> true;
                case INT -> Integer.valueOf((int) number());
                case LONG -> Long.valueOf(number());
                case TEXT -> text();
                case DECIMAL -> new BigDecimal(text());
                case TIME -> time(number(), (int) number(), ZoneOffset.ofTotalSeconds((int) number()));
                case DAY -> LocalDate.ofEpochDay(number());
                case MONTH -> YearMonth.from(LocalDate.ofEpochDay(number()));
                case BYTES -> raw();
                case INTS -> Arrays.stream(numbers()).mapToInt(Math::toIntExact).toArray();
                case LONGS -> numbers();
                case LIST -> Collections.unmodifiableList(items(count()));
                case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(items(count())));
                case MAP -> map();
                case ENUM -> type().getEnumConstants()[(int) number()];
                case RECORD -> record(SHAPES.get(type()));
            };
        }

        private static OffsetDateTime time(long second, int nano, ZoneOffset offset) {
            return LocalDateTime.ofEpochSecond(second, nano, offset).atOffset(offset);
        }

        private Object record(Shape shape) throws ReflectiveOperationException {
            return shape.constructor()
                    .newInstance(items(shape.accessors().size()).toArray());
        }

        /** Only this program's own types are loaded, whatever the bytes name. */
        private Class<?> type() throws ClassNotFoundException {
            String name = text();
            Class<?> type = TYPES.get(name);
            if (type == null) {
                if (!name.startsWith("org.gridledger.")) {
                    throw new ClassNotFoundException(name);
                }
                type = Class.forName(name, false, RecordCodec.class.getClassLoader());
                TYPES.put(name, type);
            }
            return type;
        }

        private Map<@Nullable Object, @Nullable Object> map() throws ReflectiveOperationException {
            List<@Nullable Object> keys = items(count());
            List<@Nullable Object> values = items(count());
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                map.put(keys.get(i), values.get(i));
            }
            return Collections.unmodifiableMap(map);
        }

        private List<@Nullable Object> items(int count) throws ReflectiveOperationException {
            List<@Nullable Object> items = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                items.add(read());
            }
            return items;
        }

        private long[] numbers() {
            long[] numbers = new long[count()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = number() + (i == 0 ? 0 : numbers[i - 1]);
            }
            return numbers;
        }

        private String text() {
            int known = (int) number();
            if (known < 0) {
                texts.add(new String(raw(), StandardCharsets.UTF_8));
            }
            return texts.get(known < 0 ? texts.size() - 1 : known);
        }

        private byte[] raw() {
            byte[] raw = new byte[count()];
            in.get(raw);
            return raw;
        }

        /** Everything takes at least a byte, so a damaged count cannot ask for much memory. */
        private int count() {
            return (int) Objects.checkIndex(number(), in.remaining() + 1L);
        }

        private long number() {
            long zigzag = 0;
            for (int shift = 0, next = -1; next < 0; shift += 7) {
                next = in.get();
                zigzag |= (next & 0x7FL) << shift;
            }
            return (zigzag >>> 1) ^ -(zigzag & 1);
        }
    }
}
