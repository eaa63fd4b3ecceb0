package org.pemax.stats.method;

import org.pemax.stats.data.Snapshot;

/** A method with its options. Its JSON is those options, as a request gives them. */
interface Procedure {
  /** The method's name in words, with the options that are not the default. */
  String title();

  void run(Snapshot snapshot, ResultBuilder result);
}
