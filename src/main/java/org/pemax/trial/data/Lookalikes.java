package org.pemax.trial.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pemax.ingest.MemberKey;
import org.pemax.input.BadInputException;

/**
 * Refuses an upload that seems to respell stored members, as a spreadsheet turns 007 into 7. The
 * old rows would be kept beside the new, and each such member would count twice.
 */
final class Lookalikes {
  final List<MemberKey> added = new ArrayList<>();
  final List<MemberKey> missing = new ArrayList<>();

  void requireNone() {
    boolean fewerAdded = added.size() < missing.size();
    Map<MemberKey, MemberKey> fewer = new HashMap<>();
    (fewerAdded ? added : missing).forEach(key -> fewer.put(key.loosely(), key));
    if (fewer.isEmpty()) {
      return;
    }
    for (MemberKey key : fewerAdded ? missing : added) {
      MemberKey twin = fewer.get(key.loosely());
      if (twin != null) {
        throw new BadInputException(
            ("The upload adds %s and leaves out the stored %s. If they are one, write the id as"
                    + " before: a spreadsheet may have changed it. If they are two, send both rows"
                    + " together.")
                .formatted(describe(fewerAdded ? twin : key), describe(fewerAdded ? key : twin)));
      }
    }
  }

  private static String describe(MemberKey key) {
    return ChangeList.row(key, List.of()).describe();
  }
}
