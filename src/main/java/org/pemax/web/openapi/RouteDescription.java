package org.pemax.web.openapi;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Role;
import org.pemax.input.Names;
import org.pemax.web.guard.Problem;

/** Adds to an operation what its method declares and the scanner does not read. */
record RouteDescription(Operation operation, Method handler) {
  private static final String JSON = "application/json";

  /** The scanner names an operation package.Class_method. Empty once it has been completed. */
  static Optional<RouteDescription> of(Operation operation) {
    String[] name = operation.getOperationId().split("_", 2);
    if (name.length < 2) {
      return Optional.empty();
    }
    try {
      return Arrays.stream(Class.forName(name[0]).getMethods())
          .filter(method -> method.getName().equals(name[1]))
          .filter(method -> method.isAnnotationPresent(Requires.class))
          .findFirst()
          .map(method -> new RouteDescription(operation, method));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  void complete(NullableFields nullable) {
    String resource = handler.getDeclaringClass().getSimpleName().replace("Resource", "");
    operation.setOperationId(
        StringUtils.uncapitalize(resource) + StringUtils.capitalize(handler.getName()));
    String who = "Who: " + who(handler.getAnnotation(Requires.class).value()) + ".";
    operation.setDescription(
        operation.getDescription() == null ? who : operation.getDescription() + " " + who);
    describeBody();
    describeResponses(nullable);
  }

  private static String who(Permission permission) {
    Stream<String> others =
        switch (permission.scope()) {
          case ANYONE -> Stream.of("anyone");
          case ACCOUNT, ACCOUNT_IN_PERSON -> Stream.of("any account");
          case ADMIN, TRIAL_OR_ADMIN -> Stream.of("admin");
          case TRIAL, TRIAL_IN_PERSON -> Stream.empty();
        };
    return Stream.concat(Stream.of(Role.values()).filter(permission::heldBy).map(Names::of), others)
            .collect(Collectors.joining(", "))
        + (permission.scope().inPerson() ? "; not with a token" : "");
  }

  /** Routes read JSON from a stream, which the scanner takes for a binary file. */
  private void describeBody() {
    Arrays.stream(handler.getParameters())
        .map(parameter -> parameter.getAnnotation(Schema.class))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(body -> operation.getRequestBody().content(content(JSON, body.ref())));
  }

  private void describeResponses(NullableFields nullable) {
    APIResponses responses = operation.getResponses();
    ResponseStatus status = handler.getAnnotation(ResponseStatus.class);
    if (handler.getReturnType() == void.class) {
      responses.removeAPIResponse("201");
      responses.addAPIResponse("204", OASFactory.createAPIResponse().description("Done"));
    } else if (status != null && responses.hasAPIResponse("200")) {
      APIResponse success = responses.getAPIResponse("200");
      responses.removeAPIResponse("200");
      responses.addAPIResponse(Integer.toString(status.value()), success.description("Done"));
    }
    for (APIResponse response : responses.getAPIResponses().values()) {
      Content content = response.getContent();
      if (content != null && content.hasMediaType(JSON)) {
        nullable.mark(content.getMediaType(JSON).getSchema(), answerType());
      }
    }
    // The scanner's own has no body, and would hide the problem document.
    responses.removeAPIResponse("400");
    responses.addAPIResponse(
        "default",
        OASFactory.createAPIResponse()
            .description("A refusal or a failure (RFC 9457)")
            .content(content(Problem.MEDIA_TYPE, "Problem")));
  }

  /** A route that builds its own response names the type in an annotation. */
  private Type answerType() {
    return Arrays.stream(
            handler.getAnnotationsByType(
                org.eclipse.microprofile.openapi.annotations.responses.APIResponse.class))
        .flatMap(response -> Arrays.stream(response.content()))
        .<Type>map(content -> content.schema().implementation())
        .filter(type -> !type.equals(Void.class))
        .findFirst()
        .orElseGet(handler::getGenericReturnType);
  }

  private static Content content(String mediaType, String schema) {
    return OASFactory.createContent()
        .addMediaType(
            mediaType,
            OASFactory.createMediaType()
                .schema(OASFactory.createSchema().ref("#/components/schemas/" + schema)));
  }
}
