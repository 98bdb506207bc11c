package org.gridledger.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.Serializers;
import java.io.IOException;
import java.util.function.Function;
import org.gridledger.text.Wrapper;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson the values that are written as one string, so that no record needs its annotations. */
final class MarketTypes extends SimpleModule {

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription description) {
                if (type.isTypeOrSubTypeOf(Wrapper.class)) {
                    return new Unwrapped();
                }
                return ValueParser.isWrittenAsString(type.getRawClass()) ? new AsText() : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription description) {
                return ValueParser.isWrittenAsString(type.getRawClass()) ? new FromText(type.getRawClass()) : null;
            }

            @Override
            public JsonDeserializer<?> findEnumDeserializer(
                    Class<?> type, DeserializationConfig config, BeanDescription description) {
                return new FromText(type);
            }
        });
    }

    private static final class AsText extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(ValueParser.write(value));
        }
    }

    private static final class Unwrapped extends JsonSerializer<Wrapper> {
        @Override
        public void serialize(Wrapper wrapper, JsonGenerator out, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(wrapper.value(), out);
        }
    }

    private static final class FromText extends JsonDeserializer<Object> {
        private final Function<String, Object> reader;

        FromText(Class<?> type) {
            reader = ValueParser.storedReader(type);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return reader.apply(in.getText());
        }
    }
}
