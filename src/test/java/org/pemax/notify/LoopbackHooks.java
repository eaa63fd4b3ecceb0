package org.pemax.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntFunction;
import org.pemax.input.Json;

/** An HTTP server that keeps each request, and answers as the test says. */
final class LoopbackHooks implements AutoCloseable {
  static final String PATH = "/hooks/private-path";

  record Call(String path, HttpHeaders headers, String body) {
    String id() {
      return headers.firstValue("webhook-id").orElseThrow();
    }

    JsonNode json() {
      return Json.parse(body, "The webhook");
    }

    boolean is(String type, String trialId) {
      return json().get("type").asText().equals(type)
          && json().at("/data/trial").asText().equals(trialId);
    }
  }

  final List<Call> calls = new CopyOnWriteArrayList<>();
  volatile ToIntFunction<Call> status = call -> 204;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer http;

  LoopbackHooks() throws IOException {
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    http.createContext("/", this::receive);
    http.setExecutor(threads);
    http.start();
  }

  String url() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + PATH;
  }

  List<Call> of(String type, String trialId) {
    return calls.stream().filter(call -> call.is(type, trialId)).toList();
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      Call call =
          new Call(
              exchange.getRequestURI().getPath(),
              HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      calls.add(call);
      exchange.getResponseHeaders().set("Location", "/elsewhere");
      exchange.sendResponseHeaders(status.applyAsInt(call), -1);
    }
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
