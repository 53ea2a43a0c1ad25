package com.example.micronaut;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;

@Controller
class Greetings {
  @Get("/direct")
  String direct() {
    return Messages.hello("Ada");
  }

  @Get("/blocking")
  @ExecuteOn(TaskExecutors.BLOCKING)
  String blocking() {
    return Messages.hello("Ada");
  }
}
