package org.pemax.ingest;

import java.util.List;
import org.pemax.stats.data.Dataset;

/**
 * A data file, read and checked.
 *
 * @param data the members, without those withdrawn
 * @param withdrawn the members that the file's {@code withdrawn} column takes out of the trial
 */
public record DataFile(Dataset data, Reading reading, List<MemberKey> withdrawn) {}
