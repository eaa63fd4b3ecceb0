package org.pemax.web.page;

import java.util.ArrayList;
import java.util.List;
import org.pemax.access.Permission;
import org.pemax.access.Role;
import org.pemax.trial.Trial;
import org.pemax.trial.TrialView;

/** A trial's title and tabs, for the page at {@code path}. */
public record TrialFrame(TrialView view, String path) {
  public String href() {
    return "/trials/" + view.id();
  }

  public boolean monitoring() {
    return view.state() == Trial.State.MONITORING;
  }

  /** Whether to offer something. The route that does it checks for itself. */
  public boolean offers(String permission) {
    Role role = view.role();
    return role != null && Permission.valueOf(permission).heldBy(role);
  }

  public List<Link> tabs() {
    List<Link> tabs = new ArrayList<>();
    if (view.role() != null) {
      tabs.add(
          new Link("Overview", href(), path.equals(href()) || path.startsWith(href() + "/looks")));
      tabs.add(Link.to("Protocol", href() + "/protocol", path));
      tabs.add(Link.to("Data", href() + "/data", path));
    }
    tabs.add(Link.to("People", href() + "/members", path));
    if (offers("READ_AUDIT")) {
      tabs.add(Link.to("Audit", href() + "/audit", path));
    }
    return tabs;
  }
}
