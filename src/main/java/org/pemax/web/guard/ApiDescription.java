package org.pemax.web.guard;

import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what the guards do for every route. */
public class ApiDescription implements OASFilter {
  @Override
  public Operation filterOperation(Operation operation) {
    if (operation.getRequestBody() != null) {
      describeJsonBody(operation.getRequestBody().getContent());
    }
    Schema problem = OASFactory.createSchema().ref("#/components/schemas/Problem");
    operation
        .getResponses()
        .addAPIResponse(
            "default",
            OASFactory.createAPIResponse()
                .description("A refusal or a failure (RFC 9457)")
                .content(
                    OASFactory.createContent()
                        .addMediaType(
                            Problem.MEDIA_TYPE, OASFactory.createMediaType().schema(problem))));
    return operation;
  }

  /** The scanner lists constants by their Java names. */
  @Override
  public Schema filterSchema(Schema schema) {
    if (schema.getEnumeration() != null) {
      schema.setEnumeration(
          schema.getEnumeration().stream()
              .<Object>map(name -> name.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
              .toList());
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    api.getComponents()
        .addSchema(
            "Problem",
            schema(SchemaType.OBJECT)
                .addProperty("type", schema(SchemaType.STRING))
                .addProperty("title", schema(SchemaType.STRING))
                .addProperty("status", schema(SchemaType.INTEGER))
                .addProperty("detail", schema(SchemaType.STRING)));
    for (String scheme : List.of("basic", "bearer")) {
      api.getComponents()
          .addSecurityScheme(
              scheme,
              OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme));
      api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(scheme));
    }
  }

  /** Routes read JSON from a stream, which the scanner takes for a binary file. */
  private static void describeJsonBody(Content content) {
    MediaType json = content.getMediaType("application/json");
    if (json != null && json.getSchema() != null && "binary".equals(json.getSchema().getFormat())) {
      json.setSchema(schema(SchemaType.OBJECT));
    }
  }

  private static Schema schema(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
