package org.pemax.web.guard;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class of routes for browsers. They know the caller by the session cookie alone, and each
 * post must carry {@link Browser#csrf} as the field {@code csrf} or the header X-CSRF-Token. A
 * route outside /api that lacks this mark refuses everyone.
 */
@NameBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Page {}
