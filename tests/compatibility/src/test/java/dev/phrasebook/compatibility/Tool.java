package dev.phrasebook.compatibility;

import dev.phrasebook.cli.Phrasebook;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/** One run of the command-line tool on the class path. */
record Tool(int status, String output) {
  static Tool run(Object... arguments) throws ReflectiveOperationException {
    // The public main method would end the JVM.
    Method run =
        Phrasebook.class.getDeclaredMethod(
            "run", PrintWriter.class, PrintWriter.class, String[].class);
    run.setAccessible(true);
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    return new Tool((int) run.invoke(null, writer, writer, words), output.toString());
  }
}
