package com.example.quarkus;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;

@Path("/")
public class Greetings {
  @GET
  @Path("blocking")
  public String blocking() {
    return Messages.hello("Ada");
  }

  @GET
  @Path("delayed")
  public Uni<String> delayed() {
    return Uni.createFrom()
        .item("Ada")
        .onItem()
        .delayIt()
        .by(Duration.ofMillis(10))
        .map(Messages::hello);
  }
}
