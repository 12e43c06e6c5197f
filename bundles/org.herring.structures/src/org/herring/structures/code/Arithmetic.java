package org.herring.structures.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.structures.file.FileToken;

/** A coordinate of Quantum ESPRESSO, which may be an expression in + - * / ^ and brackets, such as 1/2*3^(-1/2). */
final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][+-]?\\d+)?");
    private static final int LONGEST = 200;

    private final String text;
    private int at;

    private Arithmetic(String text) {
        this.text = text;
    }

    static double value(FileToken word, String meaning) {
        Arithmetic expression = new Arithmetic(word.text());
        double value = word.text().length() > LONGEST ? Double.NaN : expression.sum();
        // What is no expression gets the refusal of a number.
        return expression.at == word.text().length() && Double.isFinite(value) ? value : Line.number(word, meaning);
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take('+')) {
                value += product();
            } else if (take('-')) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = signed();
        while (true) {
            if (take('*')) {
                value *= signed();
            } else if (take('/')) {
                value /= signed();
            } else {
                return value;
            }
        }
    }

    private double signed() {
        if (take('-')) {
            return -signed();
        }
        take('+');
        double base = operand();
        return take('^') ? Math.pow(base, signed()) : base;
    }

    private double operand() {
        if (take('(')) {
            double value = sum();
            return take(')') ? value : Double.NaN;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return Double.NaN;
        }
        at = number.end();
        return Double.parseDouble(number.group().replaceAll("[dD]", "e"));
    }

    private boolean take(char sign) {
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }
}
