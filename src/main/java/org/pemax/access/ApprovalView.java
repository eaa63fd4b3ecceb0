package org.pemax.access;

import java.time.Instant;
import java.util.List;

/**
 * What an approver is asked.
 *
 * @param passwordSetByAdmin whether the account's password is still one that an admin chose
 * @param approvers who can settle it now; if nobody, only the operator can
 */
public record ApprovalView(
    long id,
    String username,
    String name,
    Role role,
    Approval.Cause cause,
    String requestedBy,
    Instant requestedAt,
    boolean passwordSetByAdmin,
    List<String> approvers) {}
