package org.pemax.web.blinding;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pemax.testing.Client;
import org.pemax.testing.Reply;

/** A route of the API or a page, as the server's classes declare it. */
record Route(String method, String path, String consumes) {
  static final JavaClasses SERVER =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.pemax");

  private static final Pattern CHOICE = Pattern.compile("\\{\\w+:([\\w|-]+)}");
  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

  /** A parameter that lists its values, such as a file's ending, gives one route for each. */
  static List<Route> all() {
    return SERVER.stream()
        .map(JavaClass::getMethods)
        .flatMap(methods -> methods.stream())
        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
        .map(JavaMethod::reflect)
        .flatMap(Route::declaredBy)
        .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
        .toList();
  }

  boolean api() {
    return path.startsWith("/api/");
  }

  boolean reads() {
    return method.equals("GET");
  }

  boolean inTrial() {
    return path.contains("/trials/{id}");
  }

  /**
   * Sends it with a body that no route accepts, so that an allowed caller changes nothing. A
   * parameter that is not given is 1.
   */
  Reply send(Client client, Map<String, String> parameters) {
    String address =
        PARAMETER.matcher(path).replaceAll(name -> parameters.getOrDefault(name.group(1), "1"));
    if (reads()) {
      return client.get(address);
    }
    if (consumes.startsWith("multipart/")) {
      return client
          .with("Content-Type", consumes + "; boundary=b")
          .send(
              method,
              address,
              "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n--b--\r\n");
    }
    return api()
        ? client.send(method, address, "{\"noSuchField\": 1}")
        : client
            .with("Content-Type", "application/x-www-form-urlencoded")
            .send(method, address, "a=1");
  }

  @Override
  public String toString() {
    return method + " " + path;
  }

  private static Stream<Route> declaredBy(Method handler) {
    String method =
        Stream.of(handler.getAnnotations())
            .map(Annotation::annotationType)
            .map(type -> type.getAnnotation(HttpMethod.class))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .value();
    String path =
        ("/" + pathOf(handler.getDeclaringClass()) + "/" + pathOf(handler))
            .replaceAll("/+", "/")
            .replaceFirst("(?<=.)/$", "");
    Consumes consumes = handler.getAnnotation(Consumes.class);
    return spelledOut(path)
        .map(one -> new Route(method, one, consumes == null ? "" : consumes.value()[0]));
  }

  private static Stream<String> spelledOut(String path) {
    Matcher choice = CHOICE.matcher(path);
    return choice.find()
        ? Stream.of(choice.group(1).split("\\|", -1))
            .flatMap(value -> spelledOut(path.replace(choice.group(), value)))
        : Stream.of(path);
  }

  private static String pathOf(AnnotatedElement element) {
    Path path = element.getAnnotation(Path.class);
    return path == null ? "" : path.value();
  }
}
