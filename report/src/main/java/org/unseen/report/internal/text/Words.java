package org.unseen.report.internal.text;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unseen.Incidence;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.internal.Faults;

/** Numbers and names as people read them. */
public final class Words {
    private Words() {}

    /** Rounded, with commas between thousands. */
    public static String number(double value, int decimals) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        if (Math.abs(value) >= 1e16) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        StringBuilder text = new StringBuilder(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int i = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; i > firstDigit; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    public static String number(OptionalDouble value, int decimals) {
        return value.isPresent() ? number(value.getAsDouble(), decimals) : "-";
    }

    public static String whole(double value) {
        return number(value, 0);
    }

    /** With as many decimals as it takes not to round an incomplete share up to 100%. */
    public static String percent(double share) {
        int decimals = 1;
        while (share < 1 && decimals < 6 && 100 * (1 - share) < Math.pow(10, -decimals)) {
            decimals++;
        }
        return number(100 * share, decimals) + "%";
    }

    /** A coverage or level that was chosen: with two digits of its gap to 100%, and no needless zero. */
    public static String share(double share) {
        if (share > 1 - 1e-8) {
            return "100%";
        }
        int decimals = Math.max(1, 1 - (int) Math.floor(Math.log10(100 * (1 - share))));
        return new BigDecimal(number(100 * share, decimals))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    public static String percent(OptionalDouble share) {
        return share.isPresent() ? percent(share.getAsDouble()) : "-";
    }

    public static String interval(Optional<Interval> interval) {
        return interval(interval, 1);
    }

    public static String interval(Optional<Interval> interval, int decimals) {
        if (interval.isEmpty()) {
            return "-";
        }
        Interval limits = interval.get();
        if (limits.method().equals(Faults.CODE)) {
            return Faults.CODE;
        }
        return number(limits.lower(), decimals)
                + (Double.isInfinite(limits.upper()) ? " or more" : " to " + number(limits.upper(), decimals));
    }

    /** The plural of what a sample's effort counts. */
    public static String effortUnit(SingleSample sample) {
        return sample instanceof Incidence ? "sampling units" : "individuals";
    }

    public static String effort(SingleSample sample) {
        String unit = effortUnit(sample);
        return whole(sample.effort()) + " " + (sample.effort() == 1 ? unit.substring(0, unit.length() - 1) : unit);
    }

    /** As in "1 sample" and "2 samples". */
    public static String count(long number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A sample's name in a sentence, where a bare number would read as a count. */
    public static String sample(String name) {
        return name.chars().allMatch(Character::isDigit) ? "sample " + name : name;
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** As in "a, b and c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** Users' names in a sentence, however many and long they are. */
    public static String names(List<String> names) {
        return shorten(list(names, "and"), 120);
    }

    /** Without control characters, with which a name could break a line or command the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i))) {
                safe.setCharAt(i, ' ');
            }
        }
        return safe.toString();
    }

    /** Cuts the middle out of a long name, since similar names often differ at the end. */
    public static String shorten(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -((length - 1) / 2)));
    }

    /** Breaks text at spaces, indenting each line but the first. */
    public static String wrap(String text, int width, String indent) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : Splitter.on(' ').split(printable(text))) {
            if (lines.length() - lineStart + word.length() >= width && !lines.isEmpty()) {
                lineStart = lines.append('\n').length();
                lines.append(indent);
            } else if (!lines.isEmpty()) {
                lines.append(' ');
            }
            lines.append(word);
        }
        return lines.toString();
    }
}
