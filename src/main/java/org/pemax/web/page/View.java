package org.pemax.web.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** A template and the values that it shows. */
public final class View {
  private final TemplateInstance template;

  View(TemplateInstance template) {
    this.template = template.data("form", Form.EMPTY).data("error", "");
  }

  public View with(String name, @Nullable Object value) {
    template.data(name, value);
    return this;
  }

  public View filled(Form form) {
    return with("form", form);
  }

  public Response ok() {
    return respond(200);
  }

  /** The layout shows the message above the page. */
  public Response refused(int status, String message) {
    return with("error", message).respond(status);
  }

  private Response respond(int status) {
    return Response.status(status)
        .type("text/html;charset=UTF-8")
        .entity(template.render())
        .build();
  }
}
