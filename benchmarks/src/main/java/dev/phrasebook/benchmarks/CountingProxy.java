package dev.phrasebook.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a loopback port, and counts the bytes that come back. */
final class CountingProxy implements AutoCloseable {
  private final ServerSocket listener;
  private final AtomicLong answered = new AtomicLong();

  CountingProxy(int serverPort) throws IOException {
    listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    inBackground(() -> accept(serverPort));
  }

  String address(String scheme) {
    return scheme + "://127.0.0.1:" + listener.getLocalPort();
  }

  long bytesAnswered() {
    return answered.get();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void accept(int serverPort) {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket server = new Socket(listener.getInetAddress(), serverPort);
        inBackground(() -> copy(client, server, new AtomicLong()));
        inBackground(() -> copy(server, client, answered));
      }
    } catch (IOException closed) {
      // The measurement is over.
    }
  }

  private static void copy(Socket from, Socket to, AtomicLong count) {
    byte[] buffer = new byte[65_536];
    try (from;
        to) {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        count.addAndGet(length);
        to.getOutputStream().write(buffer, 0, length);
      }
    } catch (IOException closed) {
      // Closing both sockets tells the other side.
    }
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
