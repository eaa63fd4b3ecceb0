package org.pemax.access;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an approver is asked.
 *
 * @param passwordSetByAdmin whether the account's password is still one that an admin chose
 * @param resetAt when an admin last replaced its credentials, whatever the cause of this request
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
    @Nullable Instant resetAt,
    List<String> approvers) {}
