package org.pemax.web.openapi;

import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/**
 * Completes the scanned OpenAPI document. Request bodies, and the types whose JSON is not their
 * fields, are described in META-INF/openapi.yaml.
 */
public class ApiDescription implements OASFilter {
  /** The scanner lists constants by their Java names. */
  @Override
  public Schema filterSchema(Schema schema) {
    if (schema.getEnumeration() != null) {
      schema.setEnumeration(
          schema.getEnumeration().stream()
              .map(name -> name instanceof String text ? spelled(text) : name)
              .toList());
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    NullableFields nullable = new NullableFields(api.getComponents().getSchemas());
    for (var path : api.getPaths().getPathItems().values()) {
      for (Operation operation : path.getOperations().values()) {
        RouteDescription.of(operation).ifPresent(route -> route.complete(nullable));
      }
    }
    for (String scheme : List.of("basic", "bearer")) {
      api.getComponents()
          .addSecurityScheme(
              scheme,
              OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme));
      api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(scheme));
    }
  }

  private static String spelled(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
