package dev.comseg.bench.profile;

/** What happened, what that does to the display, and what to change. */
public record Explanation(String message, String consequence, String cure) {}
