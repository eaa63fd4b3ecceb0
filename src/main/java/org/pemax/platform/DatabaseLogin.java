package org.pemax.platform;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** How one role reaches the database. */
public record DatabaseLogin(String url, String user, String password) {
  public Connection connect() throws SQLException {
    Properties properties = new Properties();
    if (!user.isEmpty()) {
      properties.setProperty("user", user);
    }
    if (!password.isEmpty()) {
      properties.setProperty("password", password);
    }
    properties.setProperty("loginTimeout", "20");
    return DriverManager.getConnection(url, properties);
  }

  /** Leaves out the URL's parameters, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceAll("\\?.*", "") + (user.isEmpty() ? "" : " as " + user);
  }
}
