package dev.phrasebook.maven;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/**
 * Has Eclipse compile sources again. It runs Maven's goals after its compiler, so what a goal
 * passes to {@code BuildContext.refresh} waits for the user's next save. A change from another
 * thread starts a build at once. Eclipse's classes are not on a plugin's class path, hence the
 * reflection.
 */
final class EclipseWorkspace {
  private final ClassLoader eclipse;

  private EclipseWorkspace(ClassLoader eclipse) {
    this.eclipse = eclipse;
  }

  /** Returns the workspace if m2e, Eclipse's Maven support, is running this goal. */
  static Optional<EclipseWorkspace> ofCaller() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(frame -> frame.getClassName().startsWith("org.eclipse.m2e.core."))
                    .findFirst())
        .map(frame -> new EclipseWorkspace(frame.getDeclaringClass().getClassLoader()));
  }

  /**
   * Marks sources as changed, in the workspace and not on disk.
   *
   * @return whether there were any
   */
  boolean touch(List<Path> sources, Log log) throws IOException {
    try {
      Object workspace = type("resources.ResourcesPlugin").getMethod("getWorkspace").invoke(null);
      Object root = type("resources.IWorkspace").getMethod("getRoot").invoke(workspace);
      Method find =
          type("resources.IWorkspaceRoot").getMethod("findFilesForLocationURI", URI.class);
      Method exists = type("resources.IResource").getMethod("exists");
      Method touch =
          type("resources.IResource").getMethod("touch", type("runtime.IProgressMonitor"));
      for (Path source : sources) {
        for (Object file : (Object[]) find.invoke(root, source.toUri())) {
          if ((boolean) exists.invoke(file)) {
            // The thread waits in Eclipse until this build has given up its lock.
            new Thread(() -> invoke(touch, file, log), "phrasebook-refresh").start();
          }
        }
      }
      return !sources.isEmpty();
    } catch (ReflectiveOperationException e) {
      throw new IOException("this version of Eclipse cannot be asked to compile " + sources, e);
    }
  }

  private static void invoke(Method touch, Object file, Log log) {
    try {
      touch.invoke(file, (Object) null);
    } catch (ReflectiveOperationException e) {
      log.warn("Cannot have " + file + " compiled again. Save it, or clean the project.", e);
    }
  }

  private Class<?> type(String name) throws ClassNotFoundException {
    return eclipse.loadClass("org.eclipse.core." + name);
  }
}
