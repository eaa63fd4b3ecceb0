package org.pemax.web.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Says in the schemas which fields of an answer can be null. The scanner knows no JSpecify. */
final class NullableFields {
  private final Map<String, Schema> named;
  private final Set<String> done = new HashSet<>();

  NullableFields(Map<String, Schema> named) {
    this.named = named;
  }

  /** Walks a schema together with the type that it describes. */
  void mark(@Nullable Schema schema, Type type) {
    if (schema == null) {
      return;
    }
    if (type instanceof ParameterizedType wrapper) {
      mark(
          schema.getItems() == null ? schema : schema.getItems(),
          wrapper.getActualTypeArguments()[0]);
    } else if (type instanceof Class<?> record && record.isRecord() && schema.getRef() != null) {
      String name = schema.getRef().substring(schema.getRef().lastIndexOf('/') + 1);
      Schema object = named.get(name);
      // One with a description is written by hand, and says for itself what can be null.
      if (object != null && object.getDescription() == null && done.add(name)) {
        markFields(object, record);
      }
    }
  }

  private void markFields(Schema object, Class<?> record) {
    for (RecordComponent field : record.getRecordComponents()) {
      Schema property =
          object.getProperties() == null ? null : object.getProperties().get(field.getName());
      if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        markFields(object, field.getType());
      } else if (property != null) {
        mark(property, field.getGenericType());
        object.addProperty(field.getName(), withNulls(property, field.getAnnotatedType()));
      }
    }
  }

  private static Schema withNulls(Schema schema, AnnotatedType type) {
    if (type instanceof AnnotatedParameterizedType list && schema.getItems() != null) {
      schema.setItems(withNulls(schema.getItems(), list.getAnnotatedActualTypeArguments()[0]));
    }
    if (!type.isAnnotationPresent(Nullable.class)) {
      return schema;
    }
    return schema.getRef() == null
        ? schema.addType(SchemaType.NULL)
        : OASFactory.createSchema()
            .anyOf(List.of(schema, OASFactory.createSchema().addType(SchemaType.NULL)));
  }
}
