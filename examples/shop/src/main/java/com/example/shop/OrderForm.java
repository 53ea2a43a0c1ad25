package com.example.shop;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a customer fills in. Each message is a key of the locale files. */
@SuppressWarnings("MultipleNullnessAnnotations") // A field can be null until it is validated.
public record OrderForm(
    @NotBlank(message = "{errors.blank}") @Size(max = 40, message = "{errors.too_long}")
        @Nullable String name,
    @NotBlank(message = "{errors.blank}") @Email(message = "{errors.email}") @Nullable String email,
    @NotNull(message = "{errors.blank}")
        @Min(value = 1, message = "{errors.too_few}")
        @Max(value = 5, message = "{errors.too_many}")
        @Nullable Integer quantity)
    implements Serializable {}
