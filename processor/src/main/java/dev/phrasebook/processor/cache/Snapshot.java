package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.model.LocaleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;

/**
 * The locale folders at one moment.
 *
 * @param key a hash of the files' names and content, and of the circumstances
 * @param files the files of each folder
 * @param times when they and their folders were last changed, which shows an edit that was undone
 */
record Snapshot(long key, List<List<LocaleFile>> files, List<FileTime> times) {
  static Snapshot take(List<Path> folders, List<String> circumstances) throws IOException {
    ContentHash hash = new ContentHash();
    circumstances.forEach(hash::add);
    List<List<LocaleFile>> all = new ArrayList<>();
    List<FileTime> times = new ArrayList<>();
    for (Path folder : folders) {
      times.add(Files.getLastModifiedTime(folder));
      List<LocaleFile> files = LocaleFile.in(folder);
      all.add(files);
      hash.add(folder.toString());
      for (LocaleFile file : files) {
        times.add(Files.getLastModifiedTime(file.path()));
        times.add(Files.getLastModifiedTime(file.path().resolveSibling("")));
        hash.add(file.relativeName());
        hash.addContent(file.path());
      }
      if (files.stream().allMatch(LocaleFile::isSettings)) { // Only then do other files matter.
        hash.add(LocaleFile.adviceIfUnreadable(folder).orElse(""));
      }
    }
    return new Snapshot(hash.getValue(), all, times);
  }
}
