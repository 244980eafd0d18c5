package org.biomeforge.launcher.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;

/** Results go to standard output and messages to standard error, in UTF-8 whatever the locale. */
public final class Terminal {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final OutputStream out;
    private final PrintStream err;
    private int statusLength;

    public Terminal(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    public void print(String line) {
        write((plain(line) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public void write(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private static InputException cannotWrite(IOException failure) {
        return InputException.of("cannot write to standard output", failure);
    }

    /** Shows a line that the next one replaces. An empty one clears it. */
    public synchronized void status(String line) {
        if (statusLength > 0 || !line.isEmpty()) {
            err.print(
                    "\r" + line + " ".repeat(Math.max(0, statusLength - line.length())) + (line.isEmpty() ? "\r" : ""));
            err.flush();
        }
        statusLength = line.length();
    }

    public void note(String message) {
        status("");
        err.print(plain(message) + "\n");
    }

    public void complain(String message) {
        note("biomeforge: " + message);
    }

    /** Asks a yes-or-no question. With nobody at the keyboard, the answer is no. */
    public boolean confirm(String question) {
        Console console = System.console();
        String answer = console == null ? null : console.readLine("%s [y/N] ", question);
        return answer != null && answer.trim().matches("(?i)y(es)?");
    }

    public void trace(Throwable failure) {
        failure.printStackTrace(err);
    }

    /** Names from other people's files must not be able to send commands to the terminal. */
    private static String plain(String text) {
        return CONTROLS.matcher(text).replaceAll("?");
    }
}
