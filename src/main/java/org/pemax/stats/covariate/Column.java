package org.pemax.stats.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;

/** A column's value for each member of a snapshot. A missing value is refused, never dropped. */
public final class Column {
  static final String ARM = "arm";
  private static final String PAIR = "pair";
  private static final String MEMBER = "member";

  private static final List<String> BUILT_IN = List.of(ARM, PAIR, MEMBER);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d{1,40}+(\\.\\d{0,40}+)?+|\\.\\d{1,40}+)([eE][+-]?+\\d{1,2}+)?+");

  private final Snapshot snapshot;
  private final String name;
  private final String[] texts;

  /** NaN where the text is not a number. */
  private final double[] numbers;

  private final int numberCount;

  public Column(Snapshot snapshot, String name) {
    this.snapshot = snapshot;
    // A data file's column names are read in lower case.
    this.name = name.toLowerCase(Locale.ROOT);
    requireKnown(snapshot.data(), name);
    texts = new String[snapshot.size()];
    Arrays.setAll(texts, this::read);
    // Names are not numbers: pairs 1 and 01 are two pairs.
    boolean names = BUILT_IN.contains(this.name);
    Matcher number = NUMBER.matcher("");
    numbers = new double[texts.length];
    Arrays.setAll(
        numbers,
        i ->
            !names && number.reset(texts[i]).matches() ? Double.parseDouble(texts[i]) : Double.NaN);
    numberCount = (int) Arrays.stream(numbers).filter(Double::isFinite).count();
    requireComplete();
  }

  /** A list of column names in a protocol or request; none if it is absent. */
  public static List<String> names(Field parent, String field) {
    List<String> names = parent.list(field, Field::text);
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      BadInputException.require(!name.isBlank(), field + " holds an empty column name.");
      BadInputException.require(
          seen.add(name.toLowerCase(Locale.ROOT)),
          field + " names " + Names.quote(name) + " twice.");
    }
    return names;
  }

  /** Whether a statistic that names this column would find it. */
  public static boolean isIn(Dataset data, String name) {
    String lowered = name.toLowerCase(Locale.ROOT);
    return BUILT_IN.contains(lowered) || data.covariateNames().contains(lowered);
  }

  public boolean numeric() {
    return numberCount == texts.length;
  }

  /** Whether numbers stand beside other text, which is often a typing error. */
  boolean mixed() {
    return numberCount > 0 && !numeric();
  }

  /** By member; NaN where the text is not a number. */
  public double[] numbers() {
    return numbers.clone();
  }

  /** Numbers are levels by value, and categories without letter case. Ids are taken as they are. */
  public Factor factor() {
    if (numeric()) {
      return Factor.ofKeys(numbers, member -> texts[member]);
    }
    return Factor.ofTexts(
        texts, BUILT_IN.contains(name) ? Comparator.naturalOrder() : String.CASE_INSENSITIVE_ORDER);
  }

  private String read(int member) {
    Dataset data = snapshot.data();
    int row = snapshot.row(member);
    return switch (name) {
      case ARM -> Names.of(Arm.of(snapshot.treated(member)));
      case PAIR -> data.pairName(row);
      case MEMBER -> data.memberName(row);
      default -> data.covariate(name, row);
    };
  }

  private void requireComplete() {
    int missing = 0;
    int firstRow = Integer.MAX_VALUE;
    for (int member = 0; member < texts.length; member++) {
      if (texts[member].isEmpty()) {
        missing++;
        firstRow = Math.min(firstRow, snapshot.row(member));
      }
    }
    if (missing > 0) {
      throw new NotEstimableException(
          "%s is missing for %s of the %s members, first in pair %s; no row is dropped, so supply the values"
              .formatted(
                  Names.quote(name),
                  missing,
                  texts.length,
                  Names.quote(snapshot.data().pairName(firstRow))));
    }
  }

  private static void requireKnown(Dataset data, String name) {
    if (!isIn(data, name)) {
      List<String> known = new ArrayList<>(data.covariateNames());
      known.addAll(BUILT_IN);
      String suggestion = Names.suggest(name, known);
      throw new NotEstimableException(
          "the column %s is missing or empty. %s"
              .formatted(Names.quote(name), suggestion.substring(0, suggestion.length() - 1)));
    }
  }
}
