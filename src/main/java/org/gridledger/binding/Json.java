package org.gridledger.binding;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.Map;

/** The JSON forms: compact for what is stored and hashed, and complete for answers. */
public final class Json {
    /** Leaves out nulls, and sorts map keys, so that equal records have equal bytes. */
    public static final ObjectMapper STORED = base().defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    /** Writes every field, so that a reader sees a null where nothing is known. */
    public static final ObjectMapper ANSWERS = base().build();

    /** As {@link #STORED}, less empty lists and maps and false flags, since that is how absent ones are read. */
    static final ObjectMapper SPARSE = sparse();

    private Json() {}

    public static byte[] bytes(ObjectMapper form, Object value) {
        try {
            return form.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("cannot write a " + value.getClass().getSimpleName() + " as JSON", e);
        }
    }

    private static ObjectMapper sparse() {
        ObjectMapper mapper = STORED.copy();
        JsonInclude.Value unlessEmpty =
                JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS);
        mapper.configOverride(List.class).setIncludeAsProperty(unlessEmpty);
        mapper.configOverride(Map.class).setIncludeAsProperty(unlessEmpty);
        mapper.configOverride(boolean.class)
                .setIncludeAsProperty(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_DEFAULT, JsonInclude.Include.ALWAYS));
        return mapper;
    }

    private static JsonMapper.Builder base() {
        JsonSetter.Value absentIsEmpty = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
        return JsonMapper.builder()
                .addModule(new MarketTypes())
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .withConfigOverride(List.class, list -> list.setSetterInfo(absentIsEmpty))
                .withConfigOverride(Map.class, map -> map.setSetterInfo(absentIsEmpty));
    }
}
