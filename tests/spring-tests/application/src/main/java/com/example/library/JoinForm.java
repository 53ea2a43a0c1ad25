package com.example.library;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** Each way of wording an error: by Spring's code, by a key, and as the validator has it. */
public record JoinForm(
    @Size(min = 2, max = 40) String name,
    @NotBlank(message = "{join.email.required}") @Email String email,
    @Min(value = 12, message = "{join.age.low}") Integer age) {}
