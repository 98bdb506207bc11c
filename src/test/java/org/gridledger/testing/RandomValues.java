package org.gridledger.testing;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.binding.Field;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.wem.WemInterval;
import org.jspecify.annotations.Nullable;

/** Meaningless values of any type that an event can hold, with the text and numbers that JSON finds awkward. */
public final class RandomValues {
    private static final List<String> PIECES = List.of(
            "NSW1",
            "N>>N-MPWW_ONE",
            " ",
            ",",
            "}",
            "/",
            "\"",
            "\\",
            "\n",
            "\t",
            "\u0001",
            "\u007f",
            "é",
            "電",
            "😀",
            "\ufffd");
    private static final int ATTEMPTS = 200;

    private final Random random;

    public RandomValues(Random random) {
        this.random = random;
    }

    /** Tries again while the record's own checks refuse the values. */
    public <T> T record(Class<T> type) {
        RecordComponent[] parts = type.getRecordComponents();
        for (int attempt = 0; ; attempt++) {
            Object[] values = Arrays.stream(parts)
                    .map(part -> part.getAnnotatedType().isAnnotationPresent(Nullable.class) && random.nextBoolean()
                            ? null
                            : of(part.getGenericType()))
                    .toArray();
            try {
                return type.getConstructor(Arrays.stream(parts)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new))
                        .newInstance(values);
            } catch (ReflectiveOperationException e) {
                if (attempt == ATTEMPTS) {
                    throw new IllegalStateException("cannot make a " + type, e);
                }
            }
        }
    }

    private Object of(Type generic) {
        Class<?> type = Field.rawType(generic);
        if (generic instanceof ParameterizedType container) {
            Type[] of = container.getActualTypeArguments();
            Stream<Object> items = Stream.generate(() -> of(of[0])).limit(random.nextInt(3));
            return type == List.class
                    ? items.toList()
                    : items.distinct().collect(Collectors.toMap(key -> key, key -> of(of[1])));
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        OffsetDateTime halfHour = MarketTime.NEM.ofEpochSecond(1800L * random.nextInt(1_000_000));
        return switch (type.getSimpleName()) {
            case "String" -> text();
            case "BigDecimal" ->
                new BigDecimal(random.nextLong() >> (random.nextInt(30) == 0 ? 0 : 16 + random.nextInt(48)))
                        .movePointLeft(random.nextInt(8));
            case "long", "Long" -> random.nextLong() >> (8 + random.nextInt(56));
            case "int", "Integer" -> random.nextInt() >> random.nextInt(32);
            case "boolean", "Boolean" -> random.nextBoolean();
            case "OffsetDateTime" ->
                halfHour.plusSeconds(random.nextInt(1800))
                        .withOffsetSameInstant(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-24, 24)));
            case "LocalDate" -> halfHour.toLocalDate();
            case "YearMonth" -> YearMonth.from(halfHour);
            case "DispatchInterval" -> DispatchInterval.ending(halfHour);
            case "TradingInterval" -> TradingInterval.parse(MarketTime.iso(halfHour));
            case "WemInterval" -> WemInterval.parse(MarketTime.iso(halfHour));
            default -> record(type);
        };
    }

    private String text() {
        int kinds = random.nextInt(10) == 0 ? PIECES.size() : 6;
        return Stream.generate(() -> PIECES.get(random.nextInt(kinds)))
                .limit(random.nextInt(4))
                .collect(Collectors.joining());
    }
}
