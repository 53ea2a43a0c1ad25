package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.LocaleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The locale folders at one moment.
 *
 * @param key a hash of the files' names and content, and of the environment
 * @param settingsKey the same for the files of settings alone
 * @param hashes the hash of each file; none if the folders overlap, so that a file is read twice
 * @param files the files of each folder
 * @param times when they and their folders were last changed, which shows an edit that was undone
 */
record FolderHashes(
    long key,
    long settingsKey,
    Map<Path, Long> hashes,
    List<List<LocaleFile>> files,
    List<FileTime> times) {
  static FolderHashes take(List<Path> folders, List<String> environment) throws IOException {
    ContentHash hash = new ContentHash();
    ContentHash settings = new ContentHash();
    ContentHash content = new ContentHash();
    environment.forEach(settings::add);
    Map<Path, Long> hashes = new HashMap<>();
    List<List<LocaleFile>> all = new ArrayList<>();
    List<FileTime> times = new ArrayList<>();
    for (Path folder : folders) {
      times.add(Files.getLastModifiedTime(folder));
      List<LocaleFile> files = LocaleFile.in(folder);
      all.add(files);
      settings.add(folder.toString());
      for (LocaleFile file : files) {
        times.add(Files.getLastModifiedTime(file.path()));
        times.add(Files.getLastModifiedTime(file.path().resolveSibling("")));
        content.reset();
        content.addContent(file.path());
        hashes.put(file.path(), content.getValue());
        ContentHash total = file.isSettings() ? settings : hash;
        total.add(file.path().toString());
        total.add(Long.toString(content.getValue()));
      }
      // Translations are cached with checksums only where confirmations ask for them.
      settings.add(Boolean.toString(ConfirmationFile.areKeptIn(folder)));
      for (Path file : ConfirmationFile.in(folder)) {
        times.add(Files.getLastModifiedTime(file));
        hash.add(file.toString());
        hash.addContent(file);
      }
      if (files.stream().allMatch(LocaleFile::isSettings)) { // Only then do other files matter.
        hash.add(LocaleFile.adviceIfUnreadable(folder).orElse(""));
      }
    }
    hash.add(Long.toString(settings.getValue()));
    boolean overlap = hashes.size() < all.stream().mapToInt(List::size).sum();
    return new FolderHashes(
        hash.getValue(), settings.getValue(), overlap ? Map.of() : hashes, all, times);
  }
}
