/** Health and metrics for Spring Boot Actuator. Without Actuator, nothing here is loaded. */
@NullMarked
package dev.phrasebook.spring.actuate;

import org.jspecify.annotations.NullMarked;
