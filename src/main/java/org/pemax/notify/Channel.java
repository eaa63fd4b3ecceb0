package org.pemax.notify;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way for notices to leave the server. Its methods are called inside a transaction. */
interface Channel {
  /** The longest wait for one attempt. */
  Duration PATIENCE = Duration.ofSeconds(30);

  /** As stored in the outbox. */
  String name();

  boolean configured();

  /** The account for each delivery of the notice; null for a delivery to no account. */
  List<@Nullable String> recipients(Notice notice);

  /** Throws unless the other side took it. The message is logged, so it holds no secret. */
  void send(Notice notice, @Nullable String username) throws IOException;
}
