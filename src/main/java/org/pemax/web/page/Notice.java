package org.pemax.web.page;

import org.pemax.input.Names;

/** What a page says after a change. The address holds only the code, so a link can add no text. */
public enum Notice {
  TRIAL_CREATED("The trial was created. Give out its roles before the protocol is locked."),
  DRAFT_SAVED("The draft was saved. No look runs until it is locked."),
  LOCKED("The protocol is locked, and monitoring has begun."),
  AMENDED("The amendment is in force."),
  REQUESTED("Your request is on record. The statistician can now carry it out."),
  LOOK_ADDED("The unplanned look was added to the protocol."),
  UPLOADED("The data were stored as a new version."),
  SIGNED("Your signature is on record."),
  ACCOUNT_CREATED("The account was created. Its owner should now change the password."),
  ACCOUNT_CHANGED("The account was changed."),
  PASSWORD_CHANGED("Your password was changed. Your tokens and other sessions have ended."),
  TOKEN_REVOKED("The token was revoked."),
  ROLE_GRANTED("The role is in force."),
  ROLE_PENDING("The protocol is locked, so this role waits for approval."),
  ROLE_REMOVED("The role was taken away."),
  APPROVED("The access was approved."),
  REJECTED("The request was rejected.");

  private final String sentence;

  Notice(String sentence) {
    this.sentence = sentence;
  }

  String code() {
    return Names.of(this);
  }

  String sentence() {
    return sentence;
  }
}
