package dev.phrasebook.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The file that lists a change while it is written. Its writer holds a lock on it, which the system
 * releases if the writer is killed.
 */
final class Journal implements Closeable {
  static final String GLOB = ".phrasebook-*.journal";

  /** Two checksums and a path, which may hold any character but NUL. */
  private static final Pattern ENTRY = Pattern.compile("(\\S+) (\\S+) ([^\0]+)\0\n");

  private static final String DRAFTED = "drafted\n";

  /** A file's new content, which waits beside it, and the file's checksums. */
  record Draft(Path path, Path target, String before, String after) {}

  private final Path file;
  private final FileChannel channel;
  private String text;

  private Journal(Path file, FileChannel channel) throws IOException {
    this.file = file;
    this.channel = channel;
    channel.lock();
    text = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
  }

  /** Starts an empty journal in a folder. */
  static Journal create(Path folder) throws IOException {
    Path file = folder.resolve(GLOB.replace("*", UUID.randomUUID().toString()));
    return new Journal(file, FileChannel.open(file, CREATE_NEW, READ, WRITE));
  }

  /** Opens a journal, and waits for its writer if that still runs. */
  static Journal open(Path file) throws IOException {
    return new Journal(file, FileChannel.open(file, READ, WRITE));
  }

  static String checksum(Path target) throws IOException {
    return Files.isRegularFile(target) ? checksum(Files.readAllBytes(target)) : "absent";
  }

  private static String checksum(byte[] content) {
    return UUID.nameUUIDFromBytes(content).toString();
  }

  /**
   * Lists the files by relative paths, so that a copy of the project never changes the original.
   */
  void list(Map<Path, byte[]> targets) throws IOException {
    Path folder = requireNonNull(file.getParent());
    StringBuilder entries = new StringBuilder();
    for (Map.Entry<Path, byte[]> each : targets.entrySet()) {
      Path target = each.getKey();
      Path name =
          Objects.equals(target.getRoot(), folder.getRoot()) ? folder.relativize(target) : target;
      entries.append(checksum(target) + " " + checksum(each.getValue()) + " " + name + "\0\n");
    }
    append(entries.toString());
  }

  List<Draft> drafts() {
    List<Draft> drafts = new ArrayList<>();
    for (var entry = ENTRY.matcher(text); entry.find(); ) {
      Path target = file.resolveSibling(entry.group(3)).normalize();
      Path draft = target.resolveSibling(file.getFileName() + "-" + drafts.size());
      drafts.add(new Draft(draft, target, entry.group(1), entry.group(2)));
    }
    return drafts;
  }

  /** Records that every draft is whole, after which files may be replaced. */
  void markDrafted() throws IOException {
    append(DRAFTED);
  }

  boolean isDrafted() {
    return text.endsWith(DRAFTED);
  }

  private void append(String more) throws IOException {
    Channels.newOutputStream(channel).write(more.getBytes(UTF_8));
    channel.force(true);
    text += more;
  }

  /** Deletes the remaining drafts, and then the journal. */
  void discard() throws IOException {
    for (Draft draft : drafts()) {
      Files.deleteIfExists(draft.path());
    }
    Files.deleteIfExists(file);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
