package dev.phrasebook.cli.machine;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Puts questions to a service, a few at a time, until all are answered or it fails. */
public final class Conversation implements AutoCloseable {
  /** Fewer may be the fault of their texts, which must not hold up all others in every run. */
  private static final int REJECTIONS_IN_A_ROW = 3;

  private final ChatService service;
  private final ExecutorService pool;
  private final List<Question.Answer> arrived = new ArrayList<>();
  private int asked;
  private int ended;
  private int answered;
  private int rejections;
  private boolean stopped;
  private volatile boolean halted;
  private @Nullable IOException failure;

  /** Prepares to have at most so many requests open. */
  public Conversation(ChatService service, int parallel) {
    this.service = service;
    pool = Executors.newFixedThreadPool(parallel);
  }

  /** Queues questions, and returns at once. */
  public synchronized void ask(List<Question> questions) {
    asked += questions.size();
    questions.forEach(question -> pool.execute(() -> put(question)));
  }

  /** Once it is halted no further request starts, but those that are open may still be answered. */
  private void put(Question question) {
    try {
      end(halted ? null : question.ask(service), null);
    } catch (IOException e) {
      end(null, e);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      end(null, new IOException("A request ended with " + e, e));
    }
  }

  private synchronized void end(Question.@Nullable Answer answer, @Nullable IOException cause) {
    if (answer != null) {
      arrived.add(answer);
      answered++;
      rejections = 0;
    } else if (cause != null && !halted) {
      failure = cause;
      halted = !(cause instanceof ChatService.Rejection) || ++rejections == REJECTIONS_IN_A_ROW;
    }
    ended++;
    if (isOver()) {
      notifyAll();
    }
  }

  /** Waits until a time, or until no more answers will come, and hands over those that came. */
  public synchronized List<Question.Answer> answersUntil(Instant time) {
    try {
      while (!isOver() && Instant.now().isBefore(time)) {
        wait(Math.max(1, Duration.between(Instant.now(), time).toMillis()));
      }
    } catch (InterruptedException e) {
      stop();
    }
    List<Question.Answer> answers = List.copyOf(arrived);
    arrived.clear();
    return answers;
  }

  /** Ends the waiting. Any thread may call this. */
  public synchronized void stop() {
    stopped = true;
    halted = true;
    failure = new IOException("Stopped.");
    notifyAll();
  }

  private boolean isOver() {
    return stopped || ended == asked;
  }

  /** Whether there is an answer to wait for or to take. */
  public synchronized boolean hasMore() {
    return !isOver() || !arrived.isEmpty();
  }

  /** Why questions stay unanswered, or null. */
  public synchronized @Nullable IOException failure() {
    return failure;
  }

  /** Says how far it is. */
  public synchronized String progress() {
    return answered + " of " + asked + " requests answered";
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
