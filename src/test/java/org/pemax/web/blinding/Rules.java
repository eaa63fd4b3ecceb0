package org.pemax.web.blinding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who may use each route, written from docs/blinding.md and apart from the server's own table. A
 * new route needs one line: its method, its path, and the roles or groups that it admits.
 */
final class Rules {
  private static final String TABLE =
      """
      GET    /api/v1/audit                                      accounts
      POST   /api/v1/checkpoints                                admin
      GET    /api/v1/decisions                                  accounts
      GET    /api/v1/me                                         accounts
      PUT    /api/v1/me/email                                   accounts in-person
      PUT    /api/v1/me/password                                accounts in-person
      GET    /api/v1/me/tokens                                  accounts in-person
      DELETE /api/v1/me/tokens/{n}                              accounts in-person
      GET    /api/v1/metrics                                    admin
      GET    /api/v1/public-key                                 accounts
      GET    /api/v1/server/audit                               admin
      POST   /api/v1/server/audit/verify                        admin
      GET    /api/v1/simulations                                accounts
      POST   /api/v1/simulations                                accounts
      POST   /api/v1/simulations/size                           accounts
      GET    /api/v1/simulations/{n}                            accounts
      POST   /api/v1/simulations/{n}/cancel                     accounts
      GET    /api/v1/trials                                     accounts
      POST   /api/v1/trials                                     admin
      GET    /api/v1/trials/{id}                                members
      GET    /api/v1/trials/{id}/approvals                      members admin
      POST   /api/v1/trials/{id}/approvals/{n}                  chair statistician in-person
      GET    /api/v1/trials/{id}/audit                          unblinded
      GET    /api/v1/trials/{id}/audit/bundle                   statistician auditor
      POST   /api/v1/trials/{id}/audit/verify                   unblinded
      POST   /api/v1/trials/{id}/checkpoints                    unblinded
      GET    /api/v1/trials/{id}/data                           unblinded
      POST   /api/v1/trials/{id}/data                           statistician data-manager
      GET    /api/v1/trials/{id}/data/history                   unblinded
      GET    /api/v1/trials/{id}/data/versions                  members
      GET    /api/v1/trials/{id}/looks                          unblinded
      POST   /api/v1/trials/{id}/looks                          statistician
      POST   /api/v1/trials/{id}/looks/unplanned                statistician
      GET    /api/v1/trials/{id}/looks/{n}                      unblinded
      POST   /api/v1/trials/{id}/looks/{n}/decision             chair in-person
      GET    /api/v1/trials/{id}/looks/{n}/reports/closed.html  unblinded
      GET    /api/v1/trials/{id}/looks/{n}/reports/closed.pdf   unblinded
      GET    /api/v1/trials/{id}/looks/{n}/reports/open.html    members
      GET    /api/v1/trials/{id}/looks/{n}/reports/open.pdf     members
      POST   /api/v1/trials/{id}/looks/{n}/reviews              reviewers in-person
      GET    /api/v1/trials/{id}/looks/{n}/snapshot             unblinded
      POST   /api/v1/trials/{id}/looks/{n}/tests                unblinded
      GET    /api/v1/trials/{id}/members                        members admin
      PUT    /api/v1/trials/{id}/members/{username}             admin
      DELETE /api/v1/trials/{id}/members/{username}             admin
      GET    /api/v1/trials/{id}/protocol                       members
      PUT    /api/v1/trials/{id}/protocol                       statistician
      POST   /api/v1/trials/{id}/protocol/amendments            statistician
      GET    /api/v1/trials/{id}/protocol/checks                members
      POST   /api/v1/trials/{id}/protocol/checks                statistician
      POST   /api/v1/trials/{id}/protocol/lock                  statistician
      GET    /api/v1/trials/{id}/protocol/requests              members
      POST   /api/v1/trials/{id}/protocol/requests              sponsor
      GET    /api/v1/trials/{id}/protocol/versions              unblinded
      POST   /api/v1/trials/{id}/tokens                         members in-person
      GET    /api/v1/users                                      admin
      POST   /api/v1/users                                      admin
      GET    /api/v1/users/{username}                           admin
      PATCH  /api/v1/users/{username}                           admin
      PUT    /api/v1/users/{username}/oidc                      admin
      PUT    /api/v1/users/{username}/password                  admin

      GET    /                                                  accounts
      GET    /account                                           accounts
      POST   /account/email                                     accounts
      POST   /account/password                                  accounts
      POST   /account/tokens                                    accounts
      POST   /account/tokens/revoke                             accounts
      GET    /audit                                             accounts
      GET    /audit/csv                                         accounts
      GET    /audit/public-key                                  accounts
      GET    /decisions                                         accounts
      GET    /decisions/csv                                     accounts
      GET    /login                                             anyone
      POST   /login                                             anyone
      GET    /login/oidc                                        anyone
      GET    /login/oidc/callback                               anyone
      GET    /login/oidc/fresh                                  accounts
      POST   /logout                                            anyone
      GET    /server/audit                                      admin
      POST   /server/audit/checkpoint                           admin
      GET    /server/audit/csv                                  admin
      GET    /server/audit/verify                               admin
      POST   /server/audit/verify                               admin
      GET    /simulations                                       accounts
      POST   /simulations                                       accounts
      GET    /simulations/new                                   accounts
      GET    /simulations/{n}                                   accounts
      POST   /simulations/{n}/cancel                            accounts
      GET    /simulations/{n}/copy                              accounts
      GET    /simulations/{n}/progress                          accounts
      POST   /trials                                            admin
      GET    /trials/{id}                                       members admin
      GET    /trials/{id}/audit                                 unblinded
      GET    /trials/{id}/audit/bundle                          statistician auditor
      POST   /trials/{id}/audit/checkpoint                      unblinded
      GET    /trials/{id}/audit/csv                             unblinded
      GET    /trials/{id}/audit/verify                          unblinded blank
      POST   /trials/{id}/audit/verify                          unblinded
      GET    /trials/{id}/data                                  members
      GET    /trials/{id}/data/history                          unblinded
      GET    /trials/{id}/data/member                           statistician data-manager
      POST   /trials/{id}/data/member                           statistician data-manager
      GET    /trials/{id}/data/upload                           statistician data-manager
      POST   /trials/{id}/data/upload                           statistician data-manager
      GET    /trials/{id}/data/versions/{version}               unblinded
      GET    /trials/{id}/looks/{n}                             members
      GET    /trials/{id}/looks/{n}/reports/closed.html         unblinded
      GET    /trials/{id}/looks/{n}/reports/closed.pdf          unblinded
      GET    /trials/{id}/looks/{n}/reports/coded.html          unblinded
      GET    /trials/{id}/looks/{n}/reports/coded.pdf           unblinded
      GET    /trials/{id}/looks/{n}/reports/open.html           members
      GET    /trials/{id}/looks/{n}/reports/open.pdf            members
      GET    /trials/{id}/looks/{n}/sign/decision               chair
      POST   /trials/{id}/looks/{n}/sign/decision               chair
      GET    /trials/{id}/looks/{n}/sign/review                 reviewers
      POST   /trials/{id}/looks/{n}/sign/review                 reviewers
      GET    /trials/{id}/looks/{n}/snapshot                    unblinded
      GET    /trials/{id}/looks/{n}/tests                       unblinded blank
      POST   /trials/{id}/looks/{n}/tests                       unblinded
      GET    /trials/{id}/members                               members admin
      POST   /trials/{id}/members                               admin
      POST   /trials/{id}/members/remove                        admin
      POST   /trials/{id}/members/settle                        chair statistician
      GET    /trials/{id}/progress                              members
      GET    /trials/{id}/protocol                              members
      POST   /trials/{id}/protocol/amendment                    statistician
      GET    /trials/{id}/protocol/changes                      members
      POST   /trials/{id}/protocol/changes/carry-out            statistician
      POST   /trials/{id}/protocol/changes/request              sponsor
      POST   /trials/{id}/protocol/changes/unplanned-look       statistician
      GET    /trials/{id}/protocol/checks                       members
      POST   /trials/{id}/protocol/checks                       statistician
      POST   /trials/{id}/protocol/draft                        statistician
      GET    /trials/{id}/protocol/edit                         statistician
      GET    /trials/{id}/protocol/lock                         statistician
      POST   /trials/{id}/protocol/lock                         statistician
      POST   /trials/{id}/protocol/paste                        statistician
      POST   /trials/{id}/protocol/preview                      statistician
      POST   /trials/{id}/run-look                              statistician
      GET    /users                                             admin
      POST   /users                                             admin
      GET    /users/{username}                                  admin
      POST   /users/{username}/active                           admin
      POST   /users/{username}/email                            admin
      POST   /users/{username}/login                            admin
      POST   /users/{username}/name                             admin
      """;

  private static final Map<String, String> GROUPS =
      Map.of(
          "reviewers", "statistician chair board-member",
          "unblinded", "reviewers auditor",
          "members", "unblinded sponsor data-manager",
          "accounts", "members admin outsider",
          "anyone", "accounts anonymous");

  /** The word {@code in-person} shuts out API tokens; {@code blank} marks an empty form. */
  record Rule(Set<String> words) {
    boolean admits(String caller) {
      return words.contains(caller);
    }

    /** Whether what it shows is for unblinded roles alone. */
    boolean closed() {
      return (admits("auditor") || admits("chair"))
          && !admits("sponsor")
          && !words.contains("blank");
    }

    boolean takesTokens() {
      return !words.contains("in-person");
    }
  }

  private Rules() {}

  /** By method and path, as {@link Route#toString} writes them. */
  static Map<String, Rule> all() {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (String line : TABLE.lines().filter(one -> !one.isBlank()).toList()) {
      List<String> cells = List.of(line.split(" +", 3));
      rules.put(
          cells.get(0) + " " + cells.get(1),
          new Rule(expand(cells.get(2)).collect(Collectors.toSet())));
    }
    return rules;
  }

  private static Stream<String> expand(String words) {
    return Stream.of(words.split(" ", -1))
        .flatMap(word -> GROUPS.containsKey(word) ? expand(GROUPS.get(word)) : Stream.of(word));
  }
}
