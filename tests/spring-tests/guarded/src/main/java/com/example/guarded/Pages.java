package com.example.guarded;

import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;

@Controller
class Pages {
  @GetMapping({"/", "/page", "/dessert", "/admin/x", "/staff/x", "/members/x"})
  @ResponseBody
  static String page(HttpServletRequest request) {
    return Messages.bye() + " [" + request.getContextPath() + "] " + request.getRequestURI();
  }

  @GetMapping("/callable")
  @ResponseBody
  Callable<String> callable(HttpServletRequest request) {
    return () -> Messages.bye() + " [" + request.getContextPath() + "]";
  }

  @GetMapping("/forward")
  String forward(@RequestParam String to) {
    return "forward:" + to;
  }

  @GetMapping("/deferred")
  DeferredResult<String> deferred(@RequestParam String to) {
    DeferredResult<String> result = new DeferredResult<>();
    CompletableFuture.runAsync(() -> result.setResult("forward:" + to));
    return result;
  }
}
