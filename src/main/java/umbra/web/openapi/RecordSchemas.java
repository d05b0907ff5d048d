package umbra.web.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.PrimitiveType;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.web.validation.Field;
import umbra.web.validation.FieldDescriptor;
import umbra.web.validation.OneOf;
import umbra.web.validation.Range;
import umbra.web.validation.Words;

/** Makes the schema of each record from its {@link Field} annotations. */
@Component
public final class RecordSchemas implements ModelConverter {

    private final Map<String, Class<?>> records = new ConcurrentHashMap<>();

    /** A reference to the schema of a record, which the document will hold. */
    public Schema<Object> reference(Class<?> record) {
        String name = name(record);
        Class<?> earlier = records.putIfAbsent(name, record);
        if (earlier == null) {
            FieldDescriptor.allOf(record).forEach(this::property);
        } else if (earlier != record) {
            throw new IllegalStateException(earlier + " and " + record + " would both be the schema " + name);
        }
        return named(name);
    }

    public static Schema<Object> named(String name) {
        Schema<Object> schema = new Schema<>();
        schema.set$ref(name);
        return schema;
    }

    public static Schema<Object> ofType(String type) {
        Schema<Object> schema = new Schema<>();
        schema.setType(type);
        return schema;
    }

    /** Has springdoc refer to a record and not describe it. All services in a JVM share one converter, so it keeps nothing. */
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> target = Json.mapper().constructType(type.getType()).getRawClass();
        if (target.isRecord()) {
            return named(name(target));
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    /** The schemas of all records referred to so far. */
    Map<String, Schema<Object>> definitions() {
        Map<String, Schema<Object>> definitions = new TreeMap<>();
        records.forEach((name, record) -> definitions.put(name, definition(record)));
        return definitions;
    }

    Schema<Object> property(FieldDescriptor member) {
        Schema<Object> schema = shape(member, member.type());
        if (schema.get$ref() != null) {
            // OpenAPI 3.0 ignores whatever stands beside a reference.
            Schema<Object> wrapper = new Schema<>();
            wrapper.addAllOfItem(schema);
            schema = wrapper;
        }
        describe(schema, member.field());
        return schema;
    }

    private Schema<Object> definition(Class<?> record) {
        Schema<Object> schema = ofType("object");
        Field field = record.getAnnotation(Field.class);
        if (field != null) {
            describe(schema, field);
        }
        for (FieldDescriptor member : FieldDescriptor.allOf(record)) {
            schema.addProperty(member.name(), property(member));
            if (member.required()) {
                schema.addRequiredItem(member.name());
            }
        }
        return schema;
    }

    private Schema<Object> shape(FieldDescriptor member, ResolvableType type) {
        Class<?> target = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (OneOf.class.isAssignableFrom(target)) {
            Schema<Object> either = new Schema<>();
            FieldDescriptor.allOf(target).forEach(option -> either.addOneOfItem(shape(member, option.type())));
            return either;
        }
        if (target.isRecord()) {
            return reference(target);
        }
        if (target.isArray() || Collection.class.isAssignableFrom(target)) {
            Field field = member.field();
            Schema<Object> list = ofType("array");
            list.setItems(shape(
                    member,
                    target.isArray()
                            ? type.getComponentType()
                            : type.asCollection().getGeneric()));
            list.setMinItems(field.minItems() == 0 ? null : field.minItems());
            list.setMaxItems(field.maxItems() == Integer.MAX_VALUE ? null : field.maxItems());
            return list;
        }
        if (Map.class.isAssignableFrom(target)) {
            Schema<Object> map = ofType("object");
            map.setAdditionalProperties(shape(member, type.asMap().getGeneric(1)));
            return map;
        }
        if (target == JsonNode.class) {
            // Code generators read an object with no properties as an empty one.
            Schema<Object> any = ofType("object");
            any.setAdditionalProperties(true);
            return any;
        }
        if (!member.choices(target).isEmpty()) {
            Schema<Object> word = ofType("string");
            word.setEnum(List.copyOf(member.choices(target).keySet()));
            return word;
        }
        Schema<?> standard =
                Objects.requireNonNull(PrimitiveType.createProperty(target), () -> "No schema for " + target);
        // Swagger's own subclasses would convert the examples.
        Schema<Object> scalar = ofType(standard.getType());
        scalar.setFormat(standard.getFormat());
        if (Number.class.isAssignableFrom(target)) {
            bound(scalar, Range.of(member.field()));
        }
        return scalar;
    }

    private static void bound(Schema<Object> schema, Range range) {
        if (Double.isFinite(range.low())) {
            schema.setMinimum(new BigDecimal(Words.number(range.low())));
            schema.setExclusiveMinimum(range.lowExcluded() ? true : null);
        }
        if (Double.isFinite(range.high())) {
            schema.setMaximum(new BigDecimal(Words.number(range.high())));
            schema.setExclusiveMaximum(range.highExcluded() ? true : null);
        }
    }

    /** The unit and the range go into the description, since that is all that most viewers show. */
    private static void describe(Schema<Object> schema, Field field) {
        StringBuilder text = new StringBuilder(field.description());
        if (!field.unit().isEmpty()) {
            text.append(field.description().endsWith(".") ? "" : ".")
                    .append(" Unit: ")
                    .append(field.unit())
                    .append('.');
        }
        if (Range.isDeclared(field)) {
            Schema<?> number = schema.getItems() == null ? schema : schema.getItems();
            text.append(" Range: ")
                    .append(Range.of(field).describe("integer".equals(number.getType())))
                    .append('.');
        }
        schema.setDescription(text.toString());
        if (!field.example().isEmpty()) {
            boolean bare = "string".equals(schema.getType()) && !field.example().startsWith("\"");
            schema.setExample(bare ? field.example() : JsonMapper.shared().readValue(field.example(), Object.class));
        }
    }

    /** {@code RenderRequest.Camera} is "RenderCamera". */
    private static String name(Class<?> record) {
        Field field = record.getAnnotation(Field.class);
        if (field != null && !field.schemaName().isEmpty()) {
            return field.schemaName();
        }
        Class<?> outer = record.getEnclosingClass();
        return (outer == null ? "" : name(outer).replaceFirst("Request$", "")) + record.getSimpleName();
    }
}
