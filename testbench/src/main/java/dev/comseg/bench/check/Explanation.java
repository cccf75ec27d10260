package dev.comseg.bench.check;

/** What happened, what that does to the display, and what to change. */
record Explanation(String message, String consequence, String cure) {}
