package org.pemax.platform;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Native statements, for locks and for time limits by the database's clock, which servers share.
 */
public final class Sql {
  private Sql() {}

  public static int update(String statement, @Nullable Object... parameters) {
    return bind(Panache.getEntityManager().createNativeQuery(statement), parameters)
        .executeUpdate();
  }

  /** A row of several columns is an {@code Object[]}. */
  public static <T> Optional<T> first(Class<T> row, String query, @Nullable Object... parameters) {
    List<?> rows =
        bind(Panache.getEntityManager().createNativeQuery(query), parameters).getResultList();
    return rows.stream().findFirst().map(row::cast);
  }

  private static Query bind(Query query, @Nullable Object... parameters) {
    for (int i = 0; i < parameters.length; i++) {
      query.setParameter(i + 1, parameters[i]);
    }
    return query;
  }
}
