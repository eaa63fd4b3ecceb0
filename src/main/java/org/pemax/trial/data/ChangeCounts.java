package org.pemax.trial.data;

/**
 * How many members an upload touches, both arms pooled.
 *
 * @param missing stored members that the upload leaves out, and that are kept
 */
public record ChangeCounts(int added, int extended, int corrected, int withdrawn, int missing) {
  public int changed() {
    return added + extended + corrected + withdrawn;
  }
}
